#include "ui/film/draft.h"

#include "core/io/files.h"
#include "core/io/posix/open_file.h"
#include "core/io/utf8_paths.h"
#include "core/math/error.h"
#include "ui/widgets/conversions.h"

#include <QFileInfo>

namespace camelback {
namespace {

namespace fs = std::filesystem;

fs::path resolvedTarget(const fs::path& target, Draft::Kind kind) {
    try {
        fs::path resolved = fs::weakly_canonical(fs::absolute(target));
        if (!resolved.has_filename()) {
            resolved = resolved.parent_path();
        }
        if (!fs::exists(resolved)) {
            return resolved;
        }
        if (kind == Draft::Kind::File && !fs::is_regular_file(resolved)) {
            throw Error("cannot write {}: it is not a file", utf8Of(target));
        }
        if (kind == Draft::Kind::Folder &&
            !(fs::is_directory(resolved) && fs::is_empty(resolved))) {
            throw Error("cannot write {}: it exists, and is not an empty folder", utf8Of(target));
        }
        if (!QFileInfo(toQString(utf8Of(resolved))).isWritable()) {
            throw Error("cannot write {}: it is read-only", utf8Of(target));
        }
        return resolved;
    } catch (const fs::filesystem_error& error) {
        throw Error("cannot write {}: {}", utf8Of(target), error.code().message());
    }
}

} // namespace

Draft::Draft(fs::path target, Kind kind)
    : m_target(std::move(target)), m_resolved(resolvedTarget(m_target, kind)),
      m_hiding(toQString(utf8Of(draftPathBeside(m_resolved)) + "-XXXXXX")),
      m_path(toPath(m_hiding.path()) / "draft") {
    if (!m_hiding.isValid()) {
        throw Error("cannot write {}: {}", utf8Of(m_target), m_hiding.errorString().toStdString());
    }
    std::error_code error;
    if (kind == Kind::Folder && !fs::create_directory(m_path, error)) {
        throw Error("cannot write {}: {}", utf8Of(m_target), error.message());
    }
}

void Draft::publish() {
    std::error_code error;
    fs::rename(m_path, m_resolved, error);
    if (error) {
        throw Error("cannot write {}: {}", utf8Of(m_target), error.message());
    }
    flushFolderToDisk(m_resolved.parent_path());
}

} // namespace camelback
