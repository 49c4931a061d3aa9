#pragma once

#include "core/math/units.h"
#include "core/physics/ride.h"

#include <optional>

namespace camelback {

/// A sentence on how a run ends, and where if it ends early.
std::string describeOutcome(const Ride& ride, UnitSystem units = UnitSystem::Metric);

/// Where a train that gets round as set stops when it is empty on a cold day; none if it does not.
std::optional<double> coldStallOf(const Ride& ride);

/// A sentence on that, to follow the one on the outcome.
std::string describeColdStall(double distance, UnitSystem units);

} // namespace camelback
