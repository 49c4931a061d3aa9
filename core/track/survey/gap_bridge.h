#pragma once

#include "core/track/survey/survey_line.h"

namespace camelback {

/// A made-up point within a gap.
struct BridgePoint {
    double distance = 0.0;
    Vec3 position;
};

constexpr double bridgePointSpacing = 1.0;

/// Points across each of the line's gaps, a circuit's last included, on a curve that leaves and
/// arrives as the track on both sides does. Left to itself, a spline would swing wide there.
/// Directions are judged over `reach` metres.
std::vector<BridgePoint> bridgeGaps(const SurveyLine& line, double reach);

} // namespace camelback
