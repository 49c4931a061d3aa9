#pragma once

#include "core/track/track.h"

namespace camelback {

/// Why a candidate segment was not taken.
enum class Rejection { Outscored, Ground, Boundary, Track, Speed, Force, Shape };

struct RejectedCandidate {
    Rejection reason = Rejection::Outscored;
    std::vector<Vec3> heartline;
};

/// What the generator makes.
struct Layout {
    Track track;
    /// Distances at which the free ride's segments begin, then where the last one ends.
    std::vector<double> segmentBounds;
    /// Filled only when asked for.
    std::vector<RejectedCandidate> rejected;
};

enum class KeepRejected { No, Yes };

} // namespace camelback
