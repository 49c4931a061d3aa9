#pragma once

#include "core/math/vec.h"

#include <span>
#include <vector>

namespace camelback {

/// Which of a survey's points can be trusted. Indices are in order.
struct ScreenedPoints {
    std::vector<std::size_t> kept;
    std::vector<std::size_t> outliers;
    std::size_t repeats = 0;
    /// How far a typical point lies from the curve through its neighbours.
    double scatter = 0.0;
};

/// Drops each point that repeats the one before it, and sets aside strays: up to three in a row
/// that lie well off a curve which is smooth without them.
ScreenedPoints screenPoints(std::span<const Vec3> points);

/// The value that `share` of `values` lie below; `values` must not be empty.
double quantileOf(std::vector<double> values, double share);

} // namespace camelback
