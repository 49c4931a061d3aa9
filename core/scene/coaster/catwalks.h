#pragma once

#include "core/scene/blocks.h"
#include "core/scene/coaster/ride_space.h"

namespace camelback {

/// Walkways with handrails: beside lifts and brakes, and on both sides of all wooden track. They
/// stop at the `station`'s span, and wherever they would be in a rider's way.
Blocks planCatwalks(const RideSpace& space, std::optional<Range> station);

} // namespace camelback
