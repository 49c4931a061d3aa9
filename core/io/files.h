#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace camelback {

/// The whole file. Throws `Error`, naming the path and the cause, if it cannot be read or is larger
/// than `maxBytes`.
std::string readFile(const std::filesystem::path& path, std::size_t maxBytes);

/// Replaces the file in one step: whatever goes wrong, the old one stays whole. Throws `Error`,
/// naming the path and the cause.
void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes);

} // namespace camelback
