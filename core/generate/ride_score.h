#pragma once

#include "core/generate/layout_settings.h"
#include "core/physics/ride.h"

#include <array>
#include <span>
#include <vector>

namespace camelback {

enum class Criterion { Ejector, Floater, Positive, Lateral, Speed, Homing };

constexpr std::array<Named<Criterion>, 6> criterionNames{{{Criterion::Ejector, "ejector"},
                                                          {Criterion::Floater, "floater"},
                                                          {Criterion::Positive, "positive"},
                                                          {Criterion::Lateral, "lateral"},
                                                          {Criterion::Speed, "speed"},
                                                          {Criterion::Homing, "homing"}}};

/// A figure for each criterion, in the order of `criterionNames`.
using Scores = std::array<double, criterionNames.size()>;

struct SegmentScore {
    Range span;
    double duration = 0.0;
    Scores scores{}; ///< Weighted, and summed over time.

    double total() const;
};

/// Scores the middle row between each pair of `segmentBounds`. With none, as for an imported or
/// edited track, the coasting part is cut into two-second segments.
std::vector<SegmentScore> scoreRide(const Ride& ride, const Preferences& preferences,
                                    std::span<const double> segmentBounds = {});

} // namespace camelback
