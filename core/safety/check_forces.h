#pragma once

#include "core/physics/force_trace.h"
#include "core/safety/finding.h"
#include "core/safety/safety_settings.h"

namespace camelback {

/// Holds a filtered trace to the duration curves, the ellipses, the reversal and airtime rules and
/// the onset rate. Spans and places are in seconds, and the findings are in their order.
Findings checkForces(const ForceTrace& trace, const SafetySettings& settings);

} // namespace camelback
