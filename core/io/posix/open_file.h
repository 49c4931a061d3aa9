#pragma once

#include "core/io/posix/descriptor.h"

#include <filesystem>
#include <string>
#include <string_view>

namespace camelback {

enum class FileAccess {
    Read,
    Write,  ///< To what is there, such as a pipe.
    Create, ///< An empty file, and never through a link.
};

class OpenFile {
public:
    OpenFile(const std::filesystem::path& path, FileAccess access);

    /// Appends the next piece of the file, and returns whether there was one.
    bool readInto(std::string& bytes) const;
    void write(std::string_view bytes) const;
    void flushToDisk() const;

private:
    Descriptor m_descriptor;
};

/// Throws unless this user may write to the file.
void checkWritable(const std::filesystem::path& path);

/// Makes a renaming within `folder` outlast a power cut, on file systems that can.
void flushFolderToDisk(const std::filesystem::path& folder);

} // namespace camelback
