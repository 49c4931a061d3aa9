#pragma once

#include "core/physics/ride.h"

namespace camelback {

/// What a lift or a launch gives the train in one run, before its own losses.
struct DriveDemand {
    std::size_t zone = 0; ///< Its index.
    double peakPowerKw = 0.0;
    double energyKwh = 0.0;
};

/// One for each lift and launch, in the track's order.
std::vector<DriveDemand> driveDemands(const Ride& ride);

} // namespace camelback
