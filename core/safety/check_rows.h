#pragma once

#include "core/physics/ride.h"
#include "core/safety/finding.h"
#include "core/safety/safety_settings.h"

namespace camelback {

/// Forces in both outer seats of a row, and its roll rate. The front, middle and back rows are also
/// checked on their centre line, which plots and force tables show. The findings are not yet
/// merged.
Findings checkRow(const Ride& ride, int row, const SafetySettings& settings);

/// The greatest share of any limit on force, onset or roll rate that any checked seat takes, at
/// `count` even steps from the track's start to its end; 1 is at the limit.
std::vector<double> limitUseAlong(const Ride& ride, const SafetySettings& settings,
                                  std::size_t count);

} // namespace camelback
