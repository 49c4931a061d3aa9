#pragma once

#include "core/generate/search/candidate.h"

namespace camelback {

/// The segments of a candidate as far as its nearest approach, and one more that settles on the
/// goal.
std::vector<Segment> settlingSegments(const Candidate& candidate);

struct Landing {
    std::vector<Segment> segments;
    double distortion = 0.0; ///< How much the segments had to change; about 1 shows.
};

/// Bends the durations, forces and banks of `segments`, by Levenberg-Marquardt, until they take
/// `start` exactly onto the goal and within the rules; none if they will not.
std::optional<Landing> land(const Course& course, const TrackGrid& grid, const Motion& start,
                            std::vector<Segment> segments);

} // namespace camelback
