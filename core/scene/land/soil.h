#pragma once

#include "core/scene/land/claims.h"
#include "core/scene/land/climate.h"

namespace camelback {

/// How well things grow from place to place.
struct Soil {
    Climate climate;
    Claims builtOn;             ///< Paths and buildings, beside which the ground is worn.
    std::vector<Vec2> clearing; ///< Places along the ride, from which the woods stand back.

    /// From 0 to 1: noise, lowered by paths, buildings and snow.
    double valueAt(const Vec3& point) const;
    /// From 1 on a path or at a wall to 0 a few metres away.
    double wearAt(const Vec2& place) const;
    /// From 0 on open grass to 1 in the middle of a wood.
    double woodlandAt(const Vec2& place) const;
};

} // namespace camelback
