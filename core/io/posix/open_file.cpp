#include "core/io/posix/open_file.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>

namespace camelback {
namespace {

int flagsFor(FileAccess access) {
    switch (access) {
    case FileAccess::Read:
        break;
    case FileAccess::Write:
        return O_WRONLY;
    case FileAccess::Create:
        return O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW;
    }
    return O_RDONLY;
}

} // namespace

OpenFile::OpenFile(const std::filesystem::path& path, FileAccess access)
    : m_descriptor(checkedCall(::open(path.c_str(), flagsFor(access) | O_CLOEXEC, 0666))) {}

bool OpenFile::readInto(std::string& bytes) const {
    std::array<char, 65536> piece{};
    const auto count = checkedCall(::read(m_descriptor.number(), piece.data(), piece.size()));
    bytes.append(piece.data(), static_cast<std::size_t>(count));
    return count > 0;
}

void OpenFile::write(std::string_view bytes) const {
    while (!bytes.empty()) {
        const auto count = checkedCall(::write(m_descriptor.number(), bytes.data(), bytes.size()));
        bytes.remove_prefix(static_cast<std::size_t>(count));
    }
}

void OpenFile::flushToDisk() const {
    checkedCall(::fsync(m_descriptor.number()));
}

void checkWritable(const std::filesystem::path& path) {
    checkedCall(::access(path.c_str(), W_OK));
}

void flushFolderToDisk(const std::filesystem::path& folder) {
    // A folder that may be written but not listed cannot be opened, and some network file systems
    // do not flush folders. The file is in place either way.
    const Descriptor opened(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (opened.number() >= 0 && ::fsync(opened.number()) < 0 && errno != EINVAL &&
        errno != ENOTSUP) {
        throw std::system_error(errno, std::generic_category());
    }
}

} // namespace camelback
