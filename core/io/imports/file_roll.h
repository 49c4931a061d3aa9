#pragma once

#include "core/io/lines/line_file.h"
#include "core/track/roll_fit.h"
#include "core/track/survey/survey_fit.h"

namespace camelback {

/// Whether the line has up vectors, rails, bank angles or orientations.
bool hasRoll(const Polyline& line);

/// The roll that the line gives at each fitted point, in order along `path`. The fit's indices are
/// into the line's points as the file has them.
std::vector<RollMark> rollMarksOf(const Polyline& line, UpAxis up, LineDirection direction,
                                  const SurveyFit& fit, const TrackPath& path);

/// The heartline that rides `railOffset` from a track fitted to the rails. Zones are dropped.
Track heartlineOver(const Track& rails, double railOffset);

} // namespace camelback
