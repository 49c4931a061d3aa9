#pragma once

#include "core/math/vec.h"

#include <vector>

namespace camelback {

/// What a drawing gives of a spline whose control points it leaves to the reader.
struct FitPoints {
    std::vector<Vec3> points;
    bool closed = false;
    Vec3 startTangent; ///< Zero leaves that end free, as does `endTangent`.
    Vec3 endTangent;
};

/// Points along the cubic spline through them, with knots a chord apart as CAD programs have them.
std::vector<Vec3> splineThrough(FitPoints fit, std::size_t stepsPerSpan);

} // namespace camelback
