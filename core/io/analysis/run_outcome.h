#pragma once

#include "core/math/units.h"
#include "core/physics/ride.h"

namespace camelback {

/// A sentence on how a run ends, and where if it ends early.
std::string describeOutcome(const Ride& ride, UnitSystem units = UnitSystem::Metric);

} // namespace camelback
