#pragma once

#include "core/scene/blocks.h"
#include "core/scene/land/ground.h"

namespace camelback {

/// A straight flight down to the ground.
struct Stairs {
    Blocks blocks;
    Vec3 foot; ///< On the ground, just beyond the last step.
};

/// From `head`, the middle of a floor's edge, along its front. The flight is as gentle as usual
/// stairs unless that would take it beyond `longestRun`.
Stairs stairsFrom(const Pose& head, double width, double longestRun, const Ground& ground);

} // namespace camelback
