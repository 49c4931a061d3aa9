#pragma once

#include "core/math/scalar.h"
#include "core/math/vec.h"

#include <span>

namespace camelback {

// Both take an accelerometer's readings in g, `step` seconds apart.

/// Whether they stay near nothing for longer than anyone falls, or reach what no ride has, as those
/// of a "linear" sensor do.
bool lacksGravity(std::span<const Vec3> readings, double step);

struct RideInLog {
    Range times; ///< In seconds from the first reading.
    std::size_t otherRides = 0;
};

/// The strongest ride, with as much of its lift and its brakes as the phone was at rest on the
/// rider for. It ends at any of `gaps` beyond its strong part. A log with no strong part is kept
/// whole.
RideInLog findRide(std::span<const Vec3> readings, double step, std::span<const Range> gaps);

} // namespace camelback
