#pragma once

#include "core/generate/search/tally.h"

namespace camelback {

// Style is in the points of `merit`: a move that a designer would frown at costs about one.

/// What the move in `log` adds to the look of the ride in `tally`, whatever the designer's weights.
double styleOf(const Course& course, const Tally& tally, const FlightLog& log, MoveShape shape);

/// Each seed has its own likings, move by move, so that no two settle on the same best ride.
double whimFor(const Course& course, MoveShape shape, int move);

} // namespace camelback
