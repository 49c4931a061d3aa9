#pragma once

#include "core/generate/moves/moves.h"
#include "core/generate/search/ride_so_far.h"

namespace camelback {

/// How good the ride so far is. Rides are compared at equal `length`, so that neither a slow one
/// nor a long one wins just by having had more time to score.
double merit(const Course& course, const RideSoFar& soFar, double length);

/// How much harder the ride has made it to finish: for want of energy, room, length or inversions.
double trouble(const Course& course, const RideSoFar& soFar, const Motion& motion);

/// What to draw next, given what the ride has had.
MoveOdds oddsFor(const Course& course, const RideSoFar& soFar, const Motion& motion);

} // namespace camelback
