#pragma once

#include "core/math/scalar.h"

namespace camelback {

/// The integral of `ease` from 0 to `t`.
constexpr double easeIntegral(double t) {
    return t >= 1.0 ? t - 0.5 : (t <= 0.0 ? 0.0 : t * t * t * (1.0 - 0.5 * t));
}

/// Runs from 0 to 1 as `t` does, at a rate that eases in over the first `ramp` (0 to 0.5), holds,
/// and eases out over the last. For a given top rate it is the quickest smooth way to turn or roll.
constexpr double plateau(double t, double ramp) {
    return ramp * (easeIntegral(t / ramp) - easeIntegral((t - 1.0) / ramp + 1.0)) / (1.0 - ramp);
}

} // namespace camelback
