#pragma once

#include "core/math/vec.h"

#include <span>
#include <vector>

namespace camelback {

/// Long enough to even out vibration, and short enough to keep a valley's force.
constexpr double momentSeconds = 0.5;

/// An accelerometer's readings over that time, in g.
struct LogMoment {
    Vec3 mean;
    double scatter = 0.0; ///< The root of their mean square about it.
    double sway = 0.0;    ///< The same, of what is slower than the buzz of wheels and chains.

    bool isCalm() const { return scatter < 0.04; }
};

std::size_t readingsInAMoment(double step);

/// `readings` are `step` seconds apart. Any that are left over at the end have no moment.
std::vector<LogMoment> momentsOf(std::span<const Vec3> readings, double step);

} // namespace camelback
