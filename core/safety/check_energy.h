#pragma once

#include "core/physics/ride.h"
#include "core/safety/finding.h"
#include "core/safety/safety_settings.h"

namespace camelback {

/// Whether the train gets round, and tops each hill at the advised speed.
Findings checkGetsRound(const Ride& ride, const SafetySettings& settings);

/// Whether the final brake slows the train to its speed, and the station stops it.
Findings checkStops(const Ride& ride);

} // namespace camelback
