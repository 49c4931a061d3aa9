#pragma once

#include "core/scene/scene.h"

namespace camelback {

/// A house standing on the origin, with its door towards +X. Walls and roof are white, to be
/// tinted.
struct HouseShape {
    std::string name;
    Vec2 halfSize; ///< Of its plinth, along X and Z; the eaves stay within it.
    double height = 0.0;
    Mesh walls;
    Mesh roof;
};

/// A cottage, a shop, an L-shaped inn, a barn and a tower.
const std::array<HouseShape, 5>& houseShapes();

} // namespace camelback
