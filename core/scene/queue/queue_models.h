#pragma once

#include "core/scene/land/climate.h"
#include "core/scene/land/ground.h"
#include "core/scene/queue/queue_house.h"
#include "core/scene/scene.h"

namespace camelback {

/// One model or, on one floor, one for each room. Each pivot is a marker, "queue-pivot-007-cw" or
/// "-ccw", whose axes have been turned by all the quarter turns so far, its own included.
Scene buildQueueModels(const QueueHouse& house, const Ground& ground, const Climate& climate,
                       const StyleSettings& style, Colour wallColour);

} // namespace camelback
