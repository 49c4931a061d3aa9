#pragma once

#include "core/scene/blocks.h"
#include "core/scene/coaster/ride_space.h"
#include "core/scene/land/ground.h"

namespace camelback {

/// Platforms on both sides of the standing train, under one roof, with stairs to the ground.
struct Station {
    Range span; ///< Along the heartline; it may pass either end of a circuit's lap.
    Blocks blocks;
    int blocksLeftOut = 0;          ///< Because other track runs through them.
    std::vector<double> bearings;   ///< The distances at which it carries the track.
    std::vector<Polygon> outlines;  ///< The ground that it covers.
    double top = 0.0;               ///< The height of its ridge.
    std::vector<Pose> waitingSpots; ///< Where people can stand, facing the train.
    Pose entrance;                  ///< At the foot of the stairs, facing away from them.
};

/// Points along the platforms' outer edges, which must be above the ground; none without a station.
std::vector<Vec3> pointsAroundPlatforms(const RailLine& line, const Train& train,
                                        const EnvelopeSize& size);

/// None for a track without a station zone. Where other track passes close by, it is turned round
/// or made smaller, and any part that is still in the way is left out.
std::optional<Station> planStation(const RideSpace& space, const Ground& ground);

} // namespace camelback
