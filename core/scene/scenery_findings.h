#pragma once

#include "core/safety/finding.h"
#include "core/scene/park/park.h"
#include "core/scene/supports/supports.h"

namespace camelback {

/// Supports that enter the envelope, and stretches of track that could not be supported.
Findings checkSupports(const RideSpace& space, const Supports& supports);

/// Buildings that enter the envelope. `station` and `queueHouse` may be null.
Findings checkBuildings(const RideSpace& space, const Ground& ground, const Station* station,
                        const QueueHouse* queueHouse, const Park& park);

} // namespace camelback
