#pragma once

#include "core/scene/blocks.h"
#include "core/scene/land/climate.h"
#include "core/scene/land/ground.h"
#include "core/scene/queue/queue_house.h"

namespace camelback {

/// One room's floor, walls, railings and ceiling, and any steps outside it.
Blocks blocksOfRoom(const QueueHouse& house, std::size_t room, const Ground& ground);

/// One model or, on one floor, one for each room. Each pivot is a marker, "queue-pivot-007-cw" or
/// "-ccw", whose axes have been turned by all the quarter turns so far, its own included.
Scene buildQueueModels(const QueueHouse& house, const Ground& ground, const Climate& climate,
                       const StyleSettings& style, Colour wallColour);

} // namespace camelback
