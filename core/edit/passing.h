#pragma once

#include "core/physics/seat_forces.h"

namespace camelback {

/// When the seat's row first passes `distance`, which may be an open end. Throws `Error`, saying
/// how far the train gets, if it never does.
double passingTime(const Ride& ride, const Seat& seat, double distance);

/// Where the seat's row is, `time` after it passed `from`. Throws likewise.
double distanceAfter(const Ride& ride, const Seat& seat, double from, double time);

/// How fast the train's middle row is going there.
double passingSpeed(const Ride& ride, double distance);

/// Runs the train over the track and, if that is open, on along a straight beyond its end until
/// every row has passed.
Ride simulateThrough(Track track, const Train& train);

} // namespace camelback
