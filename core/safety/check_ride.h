#pragma once

#include "core/physics/ride.h"
#include "core/safety/finding.h"
#include "core/safety/safety_settings.h"
#include "core/site/site.h"

namespace camelback {

/// Every check on every row and both outer seats: forces, clearance and energy margins.
Findings checkRide(const Ride& ride, const Site& site, const SafetySettings& settings);

} // namespace camelback
