#pragma once

#include "core/physics/ride.h"

#include <vector>

namespace camelback {

/// What one car puts on the track, without dynamic factors.
struct CarLoad {
    double distance = 0.0; ///< Along the heartline, within the lap.
    Vec3 heart;            ///< Where it acts.
    Vec3 force;
};

/// The cars of the train at one position; none that is off an open track's ends.
using TrainLoad = std::vector<CarLoad>;

/// Weight and inertia, with the pull of the couplings and the force of any drive or brake.
TrainLoad trainLoadIn(const Ride& ride, const TrainState& state);

/// The train of `ride`, full and at its fastest, at positions a short step apart; then stopping as
/// hard as it can in each brake, and standing wherever it never comes.
std::vector<TrainLoad> designLoadsOf(const Ride& ride);

} // namespace camelback
