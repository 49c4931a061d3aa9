#pragma once

#include "core/scene/land/soil.h"
#include "core/scene/park/paths.h"

namespace camelback {

/// A house on its plinth, facing a path.
struct House {
    std::size_t shape = 0; ///< One of `houseShapes`.
    Pose floor;
    double plinthDepth = 0.0; ///< From the floor to below the lowest ground.
    Colour wallColour;
    Colour roofColour;
    Path frontPath; ///< From its door to the path.

    /// All of it, plinth included.
    Box box() const;
    Polygon outline() const;
};

/// Up to `count` houses, in hamlets beside the paths and back from the ride.
std::vector<House> placeHouses(Placer& placer, const Paths& paths, int count, const Soil& soil,
                               std::uint64_t seed);

Scene buildHouseModels(const std::vector<House>& houses);

} // namespace camelback
