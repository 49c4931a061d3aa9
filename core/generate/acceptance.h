#pragma once

#include "core/generate/brief.h"
#include "core/physics/ride.h"
#include "core/safety/finding.h"

namespace camelback {

/// How far the full simulation may stray outside the designer's range of vertical g.
constexpr double rangeToleranceG = 0.15;

/// Whether the front, middle and back rows all stay in `verticalG` over `span`.
bool staysInRange(const Ride& ride, Range span, Range verticalG);

/// The last word on a generated circuit: the whole train is simulated and every check is run.
/// `refused` is the mildest kind of finding that it may not have.
bool isAcceptable(const Track& track, const Brief& brief, Severity refused = Severity::Error);

} // namespace camelback
