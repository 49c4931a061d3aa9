#pragma once

#include "core/io/imports/track_import.h"

namespace camelback {

/// Adds what became of the line's points: residuals, repeats, outliers and gaps.
void reportFit(const SurveyFit& fit, const Polyline& line, ImportReport& report);

/// Adds the track's size and zones.
void reportTrack(const Track& track, ImportReport& report);

} // namespace camelback
