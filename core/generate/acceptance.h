#pragma once

#include "core/generate/brief.h"
#include "core/physics/ride.h"

namespace camelback {

/// How far the full simulation may stray outside the designer's range of vertical g.
constexpr double rangeToleranceG = 0.15;

/// Whether the front, middle and back rows all stay in `verticalG` over `span`.
bool staysInRange(const Ride& ride, Range span, Range verticalG);

/// Whether an end row of a short train gains too much energy from the rest of it while coasting, as
/// the front row does when it is pushed up a long, steep hill straight after a long, steep dive.
bool surgesTooMuch(const Ride& ride);

/// The last word on a generated circuit: the whole train is simulated and every check is run.
bool isAcceptable(const Track& track, const Brief& brief);

} // namespace camelback
