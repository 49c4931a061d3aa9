#pragma once

#include "core/scene/blocks.h"

namespace camelback {

/// What a raised floor stands on: walls on a concrete base, with windows on all four sides for each
/// storey that there is height for. `top` is its middle, `halfSize` is along and across its front,
/// and `height` reaches down into the ground.
Blocks storeysUnder(const Pose& top, const Vec2& halfSize, double height, Facing walls);

} // namespace camelback
