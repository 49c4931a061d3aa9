#pragma once

#include <filesystem>
#include <string>

namespace camelback {

/// The decoded text of a file to import; of a binary DXF drawing, its text form. Throws `Error`,
/// naming the path and the cause and, for a format that is known but not read, a way round.
std::string readForeignText(const std::filesystem::path& path);

} // namespace camelback
