#pragma once

#include "core/io/exports/export_options.h"
#include "core/project/pipeline.h"

namespace camelback {

/// Writes the project to `path`, reusing whatever of `previous` still holds, and returns the files
/// written: `path`, then any that the format keeps beside it. Throws `Error`, naming the cause; no
/// file has then been touched.
std::vector<std::filesystem::path> exportRide(const Project& project, const ExportOptions& options,
                                              const std::filesystem::path& path,
                                              const Derived& previous = {},
                                              const Progress& progress = {});

} // namespace camelback
