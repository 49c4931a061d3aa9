#pragma once

#include "core/io/imports/import_report.h"
#include "core/io/lines/line_file.h"
#include "core/track/survey/survey_fit.h"

namespace camelback {

/// Adds what became of the line's points: residuals, repeats, outliers and gaps.
void reportFit(const SurveyFit& fit, const Polyline& line, ImportReport& report);

/// Adds the track's size and zones.
void reportTrack(const Track& track, ImportReport& report);

} // namespace camelback
