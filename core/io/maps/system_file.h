#pragma once

#include <filesystem>
#include <string>

namespace camelback {

/// The reference system in a `.prj` file beside `path`; empty if there is none.
std::string systemBeside(const std::filesystem::path& path);

} // namespace camelback
