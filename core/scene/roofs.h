#pragma once

#include "core/scene/blocks.h"

namespace camelback {

/// A roof of two slopes, whose ridge runs along the front of `eaves`.
struct PitchedRoof {
    Pose eaves;         ///< Under the middle of the ridge, level with the tops of the walls.
    Vec2 halfSize;      ///< Of the walls: along the ridge, and across it.
    double pitch = 0.0; ///< The rise over a metre.
    double overhang = 0.0;

    double rise() const { return pitch * halfSize.y; }
};

/// Both slopes, and a fascia along each.
Blocks slopesOf(const PitchedRoof& roof);

/// Courses of boards that close the triangle at one end, under barge boards. `end` is 1 for the
/// front and -1 for the back.
Blocks gableOf(const PitchedRoof& roof, double end, Facing facing);

/// The slopes and both gables.
Blocks wholeRoof(const PitchedRoof& roof, Facing gables);

void append(Blocks& blocks, const Blocks& more);

} // namespace camelback
