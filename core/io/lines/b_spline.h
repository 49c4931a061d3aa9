#pragma once

#include "core/math/vec.h"

#include <vector>

namespace camelback {

/// A B-spline of any degree, as other programs store their curves.
struct BSpline {
    std::size_t degree = 3;
    std::vector<Vec3> points;
    std::vector<double> knots;   ///< As many as points plus degree plus one.
    std::vector<double> weights; ///< One a point, or none.
};

/// The clamped uniform spline of two control points or more: cubic, if there are four.
BSpline clampedUniformSpline(std::vector<Vec3> points);

/// The point at `u`, which lies in the span that starts at knot `span`.
Vec3 splinePoint(const BSpline& spline, std::size_t span, double u);

/// Appends points along the spline from end to end, `stepsPerSpan` to each span between knots.
/// Throws `Error` if its knots and weights do not fit its points, or `line` would grow too long.
void appendSpline(const BSpline& spline, std::size_t stepsPerSpan, std::vector<Vec3>& line);

} // namespace camelback
