#pragma once

#include "core/physics/train.h"
#include "core/site/terrain.h"
#include "core/track/track.h"

namespace camelback {

/// How a drawn ride begins.
struct LiftPlan {
    Vec2 station;         ///< Where the station's middle stands.
    double heading = 0.0; ///< The way that trains leave it.
    double height = 25.0; ///< Of the heartline at the lift's top, above the ground at the station.
    double angleDeg = 30.0;
    double speed = 4.0;
};

/// The heartline's height where drawn track follows the ground: low, with room under the train.
double groundHuggingHeight(const Train& train);

/// An open track in one straight line: a station that fits the train, then a chain lift that ends
/// level on its crest. Throws `Error` if the lift is too low to have a slope.
Track layStationAndLift(const LiftPlan& plan, const Train& train, const Terrain& terrain);

} // namespace camelback
