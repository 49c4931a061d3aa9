#pragma once

#include "core/physics/ride.h"
#include "core/site/terrain.h"

namespace camelback {

/// A ride's headline figures, for the centre of the middle row, from unfiltered forces.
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
    double maxLongitudinalG = 0.0;
    double minLongitudinalG = 0.0;
    double maxRollRateDps = 0.0;
    double ejectorTime = 0.0;  ///< Below -0.3 g.
    double floaterTime = 0.0;  ///< Within 0.3 g of weightless.
    double positiveTime = 0.0; ///< Above 3 g.
    double lateralTime = 0.0;  ///< Beyond 0.5 g sideways.
    double coastingTime = 0.0;
    double meanCoastingSpeed = 0.0;
    int inversions = 0;
    int drops = 0;  ///< Unbroken descents of 3 m or more.
    Vec2 footprint; ///< The sides, along X and Z, of the box round the heartline.

    double airtime() const { return ejectorTime + floaterTime; }
    bool operator==(const RideStatistics&) const = default;
};

/// The bounds of the kinds of force that are timed.
constexpr double floaterBandG = 0.3;
constexpr double strongPositiveG = 3.0;
constexpr double strongLateralG = 0.5;

/// The shape's figures cover the whole track, even if the train does not get round.
RideStatistics measure(const Ride& ride, const Terrain& terrain);

/// The figures of what one seat rides between two times.
RideStatistics measureBetween(const Ride& ride, const Terrain& terrain, const Seat& seat,
                              Range times);

} // namespace camelback
