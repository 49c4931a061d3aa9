#include "core/io/files.h"

#include "core/io/posix/open_file.h"
#include "core/io/posix/process.h"
#include "core/io/utf8_paths.h"
#include "core/math/error.h"

#include <atomic>
#include <charconv>
#include <forward_list>
#include <system_error>

namespace camelback {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view draftPrefix = ".camelback-";
constexpr std::string_view draftMark = ".tmp";

/// The process that made a draft of that name; none if it is not a draft's.
std::optional<int> makerOfDraft(std::string_view name) {
    if (!name.starts_with(draftPrefix) || name.find(draftMark) == std::string_view::npos) {
        return std::nullopt;
    }
    int id = 0;
    const auto [stop, fault] = std::from_chars(name.begin() + draftPrefix.size(), name.end(), id);
    const bool fits = fault == std::errc() && id > 0 && stop != name.end() && *stop == '-';
    return fits ? std::optional(id) : std::nullopt;
}

/// What cannot be listed or removed belongs to someone else, and is no reason to fail a save.
void removeAbandonedDrafts(const fs::path& folder) {
    std::error_code ignored;
    for (fs::directory_iterator entry(folder, ignored), end; entry != end;
         entry.increment(ignored)) {
        const std::optional<int> maker = makerOfDraft(utf8Of(entry->path().filename()));
        if (maker && !isProcessRunning(*maker)) {
            fs::remove_all(entry->path(), ignored);
        }
    }
}

/// A hidden file beside its target, on the same disk, that is either renamed into place or removed.
class DraftFile {
public:
    explicit DraftFile(fs::path target) : m_target(std::move(target)) {}
    ~DraftFile() {
        std::error_code ignored;
        fs::remove(m_draft, ignored);
    }
    DraftFile(const DraftFile&) = delete;
    DraftFile& operator=(const DraftFile&) = delete;

    void write(std::string_view bytes) {
        namingTarget([&] {
            if (fs::exists(m_target) && !fs::is_regular_file(m_target)) {
                // A device or a pipe is written to, never replaced.
                OpenFile(m_target, FileAccess::Write).write(bytes);
            } else {
                writeDraft(bytes);
            }
        });
    }

    void replaceTarget() {
        if (!m_draft.empty()) {
            namingTarget([this] {
                fs::rename(m_draft, m_resolved);
                flushFolderToDisk(m_resolved.parent_path());
            });
            m_draft.clear();
        }
    }

private:
    void writeDraft(std::string_view bytes) {

        m_resolved = fs::weakly_canonical(fs::absolute(m_target));
        m_draft = draftPathBeside(m_resolved);
        const OpenFile file(m_draft, FileAccess::Create);
        file.write(bytes);
        file.flushToDisk();
        if (fs::exists(m_resolved)) {
            checkWritable(m_resolved);
            fs::permissions(m_draft, fs::status(m_resolved).permissions());
        }
    }

    template <typename Step>
    void namingTarget(const Step& step) const {
        try {
            step();
        } catch (const std::system_error& error) {
            throw Error("cannot write {}: {}", utf8Of(m_target), error.code().message());
        }
    }

    fs::path m_target;
    fs::path m_resolved; ///< The target, or the file that it links to.
    fs::path m_draft;
};

} // namespace

fs::path draftPathBeside(const fs::path& target) {
    static std::atomic<unsigned> drafts{0};
    const fs::path folder = fs::absolute(target).parent_path();
    removeAbandonedDrafts(folder);
    return folder / fmt::format("{}{}-{}{}", draftPrefix, thisProcessId(), drafts++, draftMark);
}

std::string readOpening(const fs::path& path, std::size_t count) {
    try {
        const OpenFile file(path, FileAccess::Read);
        std::string opening;
        while (opening.size() < count && file.readInto(opening)) {
        }
        return opening;
    } catch (const std::system_error& error) {
        throw Error("cannot read {}: {}", utf8Of(path), error.code().message());
    }
}

void checkReadable(const fs::path& path) {
    if (std::error_code ignored; !fs::is_other(path, ignored)) {
        readOpening(path, 1);
    }
}

std::string readFile(const fs::path& path, std::size_t maxBytes) {
    try {
        const OpenFile file(path, FileAccess::Read);
        // A pipe's size is known only at its end.
        if (const std::size_t size = fs::is_regular_file(path) ? fs::file_size(path) : 0;
            size <= maxBytes) {
            std::string bytes;
            bytes.reserve(size);
            while (bytes.size() <= maxBytes) {
                if (!file.readInto(bytes)) {
                    return bytes;
                }
            }
        }
    } catch (const std::system_error& error) {
        throw Error("cannot read {}: {}", utf8Of(path), error.code().message());
    }
    throw Error("cannot read {}: it is larger than the limit of {:.3g} MB", utf8Of(path),
                static_cast<double>(maxBytes) / (1024.0 * 1024.0));
}

void writeFileAtomically(const fs::path& path, std::string_view bytes) {
    DraftFile draft(path);
    draft.write(bytes);
    draft.replaceTarget();
}

void writeFilesAtomically(std::span<const FileContent> files) {
    std::forward_list<DraftFile> drafts;
    for (const FileContent& file : files) {
        drafts.emplace_front(file.path).write(file.bytes);
    }
    for (DraftFile& draft : drafts) {
        draft.replaceTarget();
    }
}

} // namespace camelback
