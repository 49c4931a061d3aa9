#pragma once

#include "core/scene/land/ground.h"
#include "core/scene/scene.h"

namespace camelback {

/// The soft darkening of the ground under and around what stands on it, as a square map.
struct ContactShade {
    static constexpr std::uint8_t open = 255;

    PlanBox area{Vec2(0.0), Vec2(1.0)};
    int side = 1;
    /// The share of the sky's light that gets there, row by row along +Z. The border is all open.
    std::vector<std::uint8_t> light{open};
};

/// Over the park, for the upright copies in `scenery` that touch the ground, and for `buildings`.
ContactShade contactShadeOf(const Ground& ground, const Scene& scenery,
                            std::span<const Polygon> buildings);

} // namespace camelback
