#pragma once

#include "core/physics/force_trace.h"

namespace camelback {

struct Alignment {
    double shift = 0.0; ///< Added to the recording's times, it gives the simulation's.
    /// How alike the two then are over the simulation's time: 1 for the same shape, 0 for
    /// unrelated.
    double match = 0.0;
};

/// The shift in time that best lays a recording over a simulation: the one with the least squared
/// difference on all three axes, taking the rider to be at rest beyond either trace.
Alignment align(const ForceTrace& recording, const ForceTrace& simulation);

} // namespace camelback
