#pragma once

#include "core/math/progress.h"
#include "core/scene/coaster/ride_space.h"
#include "core/scene/land/ground.h"
#include "core/scene/queue/queue_house.h"

namespace camelback {

/// The house, clear of `taken` and never under track, that ends at `station` (the foot of its
/// stairs, facing away) or as near to it as there is room. None if no place has room. `space` may
/// be null.
std::optional<QueueHouse> planQueueHouse(const QueueHouseSettings& settings, const Pose& station,
                                         const Ground& ground, Claims taken, const RideSpace* space,
                                         const Progress& progress = {});

/// The ground that the rooms and their steps cover.
std::vector<Polygon> outlinesOf(const QueueHouse& house);

} // namespace camelback
