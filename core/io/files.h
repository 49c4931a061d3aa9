#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

namespace camelback {

/// The whole file. Throws `Error`, naming the path and the cause, if it cannot be read or is larger
/// than `maxBytes`.
std::string readFile(const std::filesystem::path& path, std::size_t maxBytes);

/// Its first bytes, up to about `count`. Throws as `readFile` does.
std::string readOpening(const std::filesystem::path& path, std::size_t count);

/// For a file that something else is to read: throws as `readFile` would if it cannot be read. A
/// pipe is left untouched.
void checkReadable(const std::filesystem::path& path);

/// An unused hidden name in the folder of `target`, for a file or folder that is to take its place.
/// Drafts that were left there by a program that has since ended are removed.
std::filesystem::path draftPathBeside(const std::filesystem::path& target);

/// Replaces the file in one step: whatever goes wrong, the old one stays whole. Throws `Error`,
/// naming the path and the cause.
void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes);

struct FileContent {
    std::filesystem::path path;
    std::string bytes;
};

/// As `writeFileAtomically` for files that belong together: none is replaced until all are on the
/// disk, and the first, which refers to the others, is replaced last.
void writeFilesAtomically(std::span<const FileContent> files);

} // namespace camelback
