#pragma once

#include "core/scene/coaster/ride_space.h"
#include "core/scene/park/paths.h"
#include "core/scene/scene.h"

namespace camelback {

/// One length of a canopy over a path, which keeps whatever riders drop off those who walk there.
struct PathCover {
    Pose foot; ///< On the path's centre line, facing along it.
    double width = 0.0;
};

/// The ground that the ride passes over, and `margin` round it.
Claims groundUnderRide(const RideSpace& space, const Ground& ground, double margin);

/// Wherever a path passes under the track, and there is room. Takes that room.
std::vector<PathCover> coverPaths(Placer& placer, const Paths& paths, const RideSpace& space);

Scene buildCoverModels(std::span<const PathCover> covers);

} // namespace camelback
