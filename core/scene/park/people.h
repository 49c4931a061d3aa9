#pragma once

#include "core/scene/park/paths.h"

#include <span>

namespace camelback {

/// Up to `count` people, some at the `waitingSpots` and the rest walking the paths in small groups.
/// The paths must not be claimed in `placer`.
Scene placePeople(Placer placer, const Paths& paths, std::span<const Pose> waitingSpots, int count,
                  std::uint64_t seed);

} // namespace camelback
