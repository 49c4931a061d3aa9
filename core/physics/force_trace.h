#pragma once

#include "core/physics/seat_forces.h"

#include <span>
#include <vector>

namespace camelback {

/// One of a felt force's three parts.
using ForceAxis = double FeltForce::*;

constexpr std::array<ForceAxis, 3> forceAxes{&FeltForce::vertical, &FeltForce::lateral,
                                             &FeltForce::longitudinal};

/// Between a force and its parts in the order of `forceAxes`, for arithmetic.
inline Vec3 partsOf(const FeltForce& force) {
    return {force.vertical, force.lateral, force.longitudinal};
}
inline FeltForce forceFrom(const Vec3& parts) {
    return {parts.x, parts.y, parts.z};
}

/// Forces at even steps of time, simulated or recorded.
struct ForceTrace {
    std::vector<FeltForce> forces; ///< Never empty.
    double step = rideStep;
    double start = 0.0; ///< The time of the first.

    double timeAt(std::size_t index) const { return start + static_cast<double>(index) * step; }
    Range times() const { return {start, timeAt(forces.size() - 1)}; }
    /// The nearest sample; `time` is held within the trace.
    std::size_t indexAt(double time) const;

    bool operator==(const ForceTrace&) const = default;
};

ForceTrace forcesOf(std::span<const SeatSample> samples);

/// The trace as limits are judged: through a 4-pole, single-pass, 5 Hz Butterworth filter that
/// starts at rest on the first value. The step must be under 0.1 s.
ForceTrace filtered(ForceTrace trace);

/// The rate of onset at a sample in g/s: the least-squares slope over the 0.1 s about it. It is 0
/// where that window would leave the trace.
double onsetAt(const ForceTrace& trace, ForceAxis axis, std::size_t index);
/// How many steps that window spans.
std::size_t onsetSteps(const ForceTrace& trace);

} // namespace camelback
