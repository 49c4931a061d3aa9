#pragma once

#include "core/safety/limits.h"

#include <filesystem>

namespace camelback {

/// Both throw `Error`, naming the path and the cause.
Limits loadLimits(const std::filesystem::path& path);
void saveLimits(const Limits& limits, const std::filesystem::path& path);

} // namespace camelback
