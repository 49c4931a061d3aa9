#pragma once

#include "core/generate/search/ride_so_far.h"

namespace camelback {

// Style is in the points of `worthOf`: a move that a designer would frown at costs about one.

/// What the move in `log` adds to the look of the ride in `soFar`, whatever the designer's weights.
double styleOf(const Course& course, const RideSoFar& soFar, Passage passage,
               const MoveOutcome& move, const CandidateLog& log);

/// Each seed has its own likings, move by move, so that no two settle on the same best ride.
double seedLikingFor(const Course& course, const MoveOutcome& move, int number);

} // namespace camelback
