#include "core/io/files.h"

#include "core/math/error.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <forward_list>
#include <system_error>

namespace camelback {
namespace {

namespace fs = std::filesystem;

/// Passes on the result of a system call, or throws its error.
template <typename Result>
Result checkedCall(Result result) {
    if (result < 0) {
        throw std::system_error(errno, std::generic_category());
    }
    return result;
}

class OpenFile {
public:
    OpenFile(const fs::path& path, int flags)
        : m_descriptor(checkedCall(::open(path.c_str(), flags | O_CLOEXEC, 0666))) {}
    ~OpenFile() { ::close(m_descriptor); }
    OpenFile(const OpenFile&) = delete;
    OpenFile& operator=(const OpenFile&) = delete;

    /// Appends the next piece of the file, and returns whether there was one.
    bool readInto(std::string& bytes) const {
        std::array<char, 65536> piece{};
        const auto count = checkedCall(::read(m_descriptor, piece.data(), piece.size()));
        bytes.append(piece.data(), static_cast<std::size_t>(count));
        return count > 0;
    }

    void write(std::string_view bytes) const {
        while (!bytes.empty()) {
            const auto count = checkedCall(::write(m_descriptor, bytes.data(), bytes.size()));
            bytes.remove_prefix(static_cast<std::size_t>(count));
        }
    }

    void flushToDisk() const { checkedCall(::fsync(m_descriptor)); }

private:
    int m_descriptor;
};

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
                OpenFile(m_target, O_WRONLY).write(bytes);
            } else {
                writeDraft(bytes);
            }
        });
    }

    void replaceTarget() {
        if (!m_draft.empty()) {
            namingTarget([this] { fs::rename(m_draft, m_resolved); });
            m_draft.clear();
        }
    }

private:
    void writeDraft(std::string_view bytes) {
        static std::atomic<unsigned> drafts{0};
        m_resolved = fs::weakly_canonical(fs::absolute(m_target));
        m_draft =
            m_resolved.parent_path() / fmt::format(".camelback-{}-{}.tmp", ::getpid(), drafts++);
        const OpenFile file(m_draft, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW);
        file.write(bytes);
        file.flushToDisk();
        if (fs::exists(m_resolved)) {
            checkedCall(::access(m_resolved.c_str(), W_OK));
            fs::permissions(m_draft, fs::status(m_resolved).permissions());
        }
    }

    template <typename Step>
    void namingTarget(const Step& step) const {
        try {
            step();
        } catch (const std::system_error& error) {
            throw Error("cannot write {}: {}", m_target.string(), error.code().message());
        }
    }

    fs::path m_target;
    fs::path m_resolved; ///< The target, or the file that it links to.
    fs::path m_draft;
};

} // namespace

std::string readFile(const fs::path& path, std::size_t maxBytes) {
    try {
        const OpenFile file(path, O_RDONLY);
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
        throw Error("cannot read {}: {}", path.string(), error.code().message());
    }
    throw Error("cannot read {}: it is larger than the limit of {:.3g} MB", path.string(),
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
