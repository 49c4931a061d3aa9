#pragma once

#include "core/generate/search/ride_so_far.h"

namespace camelback {

/// How good the ride so far is, in points. Rides are compared at equal `length`, so that neither a
/// slow one nor a long one wins just by having had more time to score.
double worthOf(const Course& course, const RideSoFar& soFar, double length);

/// How much harder the ride has made it to finish, in points: for want of energy, room, length,
/// inversions or wanted elements.
double finishingCost(const Course& course, const RideSoFar& soFar, const Motion& motion);

/// How many inversions that no wanted element brings are overdue; negative if the ride is ahead.
double inversionLag(const Course& course, const RideSoFar& soFar, const Motion& motion);
/// Likewise of the wanted elements.
double wantedLag(const Course& course, const RideSoFar& soFar, const Motion& motion);

} // namespace camelback
