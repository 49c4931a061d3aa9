#pragma once

#include "core/io/imports/file_map.h"
#include "core/io/imports/import_report.h"
#include "core/io/lines/line_file.h"
#include "core/track/survey/survey_fit.h"

namespace camelback {

/// Adds what became of the line's points: residuals, repeats, outliers and gaps.
void reportFit(const SurveyFit& fit, const Polyline& line, ImportReport& report);

/// Adds the track's size and zones, and warns of a size that no ride has. `line` is its points in
/// metres.
void reportTrack(const Track& track, std::span<const Vec3> line, const FileMap& map, Basis zones,
                 ImportReport& report);

} // namespace camelback
