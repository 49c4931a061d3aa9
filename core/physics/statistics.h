#pragma once

#include "core/physics/ride.h"
#include "core/site/terrain.h"

namespace camelback {

/// A ride's headline figures, for the centre of the middle row.
struct RideStatistics {
    double length = 0.0;
    double height = 0.0; ///< Of the heartline's top above the ground at the station.
    double drop = 0.0;   ///< The greatest unbroken descent.
    double dropAngleDeg = 0.0;
    double topSpeed = 0.0;
    double rideTime = 0.0;
    double maxG = 1.0;
    double minG = 1.0;
    double maxLateralG = 0.0;
    double ejectorTime = 0.0;  ///< Below -0.3 g.
    double floaterTime = 0.0;  ///< Within 0.3 g of weightless.
    double positiveTime = 0.0; ///< Above 3 g.
    double lateralTime = 0.0;  ///< Beyond 0.5 g sideways.
    double meanCoastingSpeed = 0.0;
    int inversions = 0;
};

RideStatistics measure(const Ride& ride, const Terrain& terrain);

} // namespace camelback
