#pragma once

#include "core/io/lines/line_file.h"
#include "core/track/survey/survey_fit.h"

namespace camelback {

/// `track` with the line's own zones. `fit` was made to the line's points in their order, and
/// `track` is its curve or runs beside it.
Track withZonesOf(const Polyline& line, const SurveyFit& fit, Track track);

} // namespace camelback
