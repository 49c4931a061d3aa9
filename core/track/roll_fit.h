#pragma once

#include "core/track/track_path.h"

#include <span>

namespace camelback {

/// Which way is up for the rider at one place. Only the part across the heartline counts.
struct RollMark {
    double distance = 0.0;
    Vec3 up;
};

/// The track with its roll through `marks`, which are in order, and at least one. Between marks it
/// rolls the shorter way round, smoothly and without overshooting. `smoothing` is `fitQuintic`'s,
/// for a weight of 1 a span.
Track withRoll(const TrackPath& path, std::span<const RollMark> marks, double smoothing);

/// As `withRoll`, changing only the roll within a few metres of the marks' own span. On a circuit
/// their distances may run past either end of the lap.
Track withRollBetween(const TrackPath& path, std::span<const RollMark> marks, double smoothing);

} // namespace camelback
