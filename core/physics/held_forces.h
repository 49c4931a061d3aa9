#pragma once

#include "core/physics/force_trace.h"

namespace camelback {

/// One way along one of the rider's axes.
struct ForceDirection {
    ForceAxis axis = &FeltForce::vertical;
    double sign = 1.0;

    /// How much of `force` acts this way; negative if it acts the other way.
    double of(const FeltForce& force) const { return sign * force.*axis; }
    ForceDirection opposite() const { return {axis, -sign}; }
};

namespace direction {
constexpr ForceDirection intoSeat{&FeltForce::vertical, 1.0};
constexpr ForceDirection outOfSeat{&FeltForce::vertical, -1.0};
constexpr ForceDirection right{&FeltForce::lateral, 1.0};
constexpr ForceDirection left{&FeltForce::lateral, -1.0};
constexpr ForceDirection speedingUp{&FeltForce::longitudinal, 1.0};
constexpr ForceDirection slowingDown{&FeltForce::longitudinal, -1.0};
} // namespace direction

/// The samples from `first` to `last`, both included.
struct SampleRun {
    std::size_t first = 0;
    std::size_t last = 0;
};

/// An unbroken run at or beyond a level.
struct HeldForce {
    SampleRun run;
    double g = 0.0; ///< The level, along the direction asked for.
    double seconds = 0.0;
};

/// Which events are wanted.
struct HeldQuery {
    ForceDirection direction;
    double aboveG = 0.0;
    double shortest = 0.0;           ///< In seconds.
    std::optional<SampleRun> within; ///< The whole trace if none.
};

/// Every level that the trace holds, each with its whole run. Two runs are apart or one holds the
/// other, and the inner one comes first. Time is linear in the samples.
std::vector<HeldForce> heldForces(const ForceTrace& trace, const HeldQuery& query);

/// The events that no other is both stronger and longer than, shortest first: the line on a chart
/// of g against duration.
std::vector<HeldForce> strongestHeld(const ForceTrace& trace, const HeldQuery& query);

} // namespace camelback
