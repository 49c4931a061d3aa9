#pragma once

#include "core/project/project.h"

#include <filesystem>

namespace camelback {

constexpr std::string_view projectSuffix = ".coaster.json";

/// Both throw `Error`, naming the path and the cause. A project that would not load is not saved.
Project loadProject(const std::filesystem::path& path);
void saveProject(const Project& project, const std::filesystem::path& path);

} // namespace camelback
