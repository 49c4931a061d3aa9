#pragma once

#include "core/scene/blocks.h"
#include "core/scene/land/ground.h"
#include "core/scene/queue/queue_house.h"

namespace camelback {

/// One room's floor, walls, railings and ceiling, and any steps outside it.
Blocks blocksOfRoom(const QueueHouse& house, std::size_t room, const Ground& ground);

} // namespace camelback
