#include "core/io/files.h"

#include "core/math/error.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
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

/// Writes a hidden file beside `target`, on the same disk, and renames it into place.
void replaceFile(const fs::path& target, std::string_view bytes) {
    static std::atomic<unsigned> drafts{0};
    const fs::path draft =
        target.parent_path() / fmt::format(".camelback-{}-{}.tmp", ::getpid(), drafts++);
    try {
        const OpenFile file(draft, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW);
        file.write(bytes);
        file.flushToDisk();
        if (fs::exists(target)) {
            checkedCall(::access(target.c_str(), W_OK));
            fs::permissions(draft, fs::status(target).permissions());
        }
        fs::rename(draft, target);
    } catch (const std::system_error&) {
        std::error_code ignored;
        fs::remove(draft, ignored);
        throw;
    }
}

} // namespace

std::string readFile(const fs::path& path, std::size_t maxBytes) {
    try {
        const OpenFile file(path, O_RDONLY);
        const bool knownTooLarge = fs::is_regular_file(path) && fs::file_size(path) > maxBytes;
        std::string bytes;
        while (!knownTooLarge && bytes.size() <= maxBytes) {
            if (!file.readInto(bytes)) {
                return bytes;
            }
        }
    } catch (const std::system_error& error) {
        throw Error("cannot read {}: {}", path.string(), error.code().message());
    }
    throw Error("cannot read {}: it is larger than the limit of {:.3g} MB", path.string(),
                static_cast<double>(maxBytes) / (1024.0 * 1024.0));
}

void writeFileAtomically(const fs::path& path, std::string_view bytes) {
    try {
        if (fs::exists(path) && !fs::is_regular_file(path)) {
            // A device or a pipe is written to, never replaced.
            OpenFile(path, O_WRONLY).write(bytes);
        } else {
            replaceFile(fs::weakly_canonical(fs::absolute(path)), bytes);
        }
    } catch (const std::system_error& error) {
        throw Error("cannot write {}: {}", path.string(), error.code().message());
    }
}

} // namespace camelback
