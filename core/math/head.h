#pragma once

#include "core/math/scalar.h"
#include "core/math/vec.h"

namespace camelback {

// Head is energy as a height: how far a train could climb on it, were there no losses.

constexpr double headOf(double speed) {
    return square(speed) / (2.0 * gravity);
}

/// `head` must not be negative.
inline double speedFrom(double head) {
    return std::sqrt(2.0 * gravity * head);
}

/// The force, in g and in the world's axes, on a rider who rounds `curvature` with that much
/// kinetic head. Only its part across the track holds for a rider whose speed changes.
inline Vec3 feltInBend(const Vec3& curvature, double kineticHead) {
    return curvature * (2.0 * kineticHead) + worldUp;
}

} // namespace camelback
