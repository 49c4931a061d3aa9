#pragma once

#include "core/math/progress.h"
#include "core/physics/ride.h"

#include <variant>

namespace camelback {

/// Whether the train reaches the end of its run, however fast.
bool getsRound(const Ride& ride);

/// No more than that the train gets round, even empty on a cold day.
struct CompletesLap {};

/// Seconds from dispatch until the train stands again, or leaves an open track.
struct KnownRideTime {
    double seconds = 0.0;
};

/// The speed of the train as its middle passes a distance along the heartline.
struct KnownSpeed {
    double distance = 0.0;
    double speed = 0.0;
};

constexpr Range knownRideTimeRange{1.0, 7200.0};
constexpr Range knownSpeedRange{0.1, 150.0};

using LossTarget = std::variant<CompletesLap, KnownRideTime, KnownSpeed>;

/// `train` with its rolling friction and drag area scaled by the one factor that meets `target`,
/// within the parameters' hard ranges. A train that already gets round with a little in hand
/// is left as it is for `CompletesLap`. Throws `Error`, saying what can be reached, if none does.
Train fitLosses(const Track& track, const Train& train, const LossTarget& target,
                const Progress& progress = {});

} // namespace camelback
