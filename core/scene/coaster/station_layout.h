#pragma once

#include "core/scene/coaster/station.h"

namespace camelback {

/// The platform runs this far beyond each end of the train.
constexpr double platformOverrun = 2.2;
constexpr double usualStationBay = 3.8;

struct StationSize {
    /// Of the platforms, beyond the rider envelope: where riders board, and where they leave.
    double boardingWidth = 0.0;
    double leavingWidth = 0.0;
    double roofPitch = 0.0;
};

/// Of the platforms, above the rails: just under the rider envelope.
double deckLevel(const Train& train, const EnvelopeSize& size);

/// Upright at a pose on the rail line, and heading its way.
Pose levelled(const Pose& rails);

/// The station of that size over `span`, less any part that is in the ride's way. `side` is 1 to
/// board from the riders' right, and -1 from their left.
Station layOutStation(const RideSpace& space, const Ground& ground, Range span, double side,
                      const StationSize& size);

} // namespace camelback
