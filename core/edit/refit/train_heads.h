#pragma once

#include "core/edit/refit/aims.h"
#include "core/physics/ride.h"

namespace camelback {

/// The kinetic head with which a spot is passed.
struct PassingHeads {
    ByRow rows{};
    double hotGain = 0.0;  ///< What the full train has more on a hot day.
    double coldLoss = 0.0; ///< What the empty one has less on a cold day.
};

/// The heads at `distances`, which rise in riding order. Beyond where a train stalls, they are what
/// it would have if it were helped over the hill: negative on that hill, and true again after it.
/// `path` is the ride's own, less any straight that was added beyond an open end.
std::vector<PassingHeads> headsAlong(const TrackPath& path, const Ride& ride,
                                     std::span<const double> distances);

} // namespace camelback
