#pragma once

#include "core/scene/coaster/ride_space.h"
#include "core/scene/land/climate.h"
#include "core/scene/land/ground.h"

namespace camelback {

/// What theming is built on and around.
struct ThemingSite {
    const Ground& ground;
    Climate climate;
    const RideSpace* space = nullptr; ///< Null without a track.

    /// Whether a shape leaves the riders and the track their room.
    bool clears(const Capsule& capsule) const { return space == nullptr || space->clears(capsule); }
};

} // namespace camelback
