#pragma once

#include "core/io/imports/track_import.h"
#include "core/io/nl2_park/park_file.h"

namespace camelback {

/// Makes a ride of one track of one of a park's coasters, with its own roll, zones and trains, and
/// reports what is left out. Throws `Error`, naming the cause.
TrackImport importPark(const Nl2Park& park, const TrackImportOptions& options, Project project,
                       const Progress& progress = {});

} // namespace camelback
