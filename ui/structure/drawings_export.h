#pragma once

#include "core/io/sheets/drawing_set.h"
#include "core/project/pipeline.h"

#include <filesystem>

namespace camelback {

class Workbench;

/// Writes the drawing set of `project` as a PDF, on any thread, and returns how many sheets it has.
/// A date that is left empty is today's. Throws `Error`, leaving any old file whole.
std::size_t saveDrawings(const Project& project, DrawingSetOptions options,
                         const std::filesystem::path& path, const Derived& previous = {},
                         const Progress& progress = {});

/// Asks where to, and in which coordinates if the ride has a survey, then saves in the background.
void askToSaveDrawings(Workbench& workbench);

} // namespace camelback
