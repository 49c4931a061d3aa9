#pragma once

#include "core/generate/search/motion.h"
#include "core/track/track_path.h"

#include <optional>

namespace camelback {

/// The speed at which brakes let the train go, and tyres carry it to the station.
constexpr double creepSpeed = 3.0;

/// The straight that brakes of that strength need for a train of that speed.
double brakeRunLength(double speed, double brakeG);

/// The straight that a launch of that strength needs to reach `speed`.
double launchLength(double speed, double launchG);

/// Where a free ride must end.
struct Goal {
    /// The track to join; for a brake run, its far end.
    TrackPoint point;
    /// If set, a straight brake run, as long as the arriving train needs, leads to `point`.
    std::optional<double> brakeG;
    Range distance; ///< How far along the lap `point` may come to lie.
    Range head;     ///< The energy that the train may arrive with, as a height.

    /// The length of the brake run for a train that arrives with the energy of `motion`.
    double runIn(const Motion& motion) const;
    /// Where that train must meet the track.
    Pose entry(const Motion& motion) const;
    /// The controls that match the track there, for a train with that head.
    Controls controls(double arrivalHead) const;
};

} // namespace camelback
