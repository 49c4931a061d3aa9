#pragma once

#include "core/generate/brief.h"
#include "core/math/progress.h"
#include "core/track/track.h"

#include <vector>

namespace camelback {

/// Why a candidate segment was not taken.
enum class Rejection { Outscored, Ground, Boundary, Track, Speed, Force, Shape };

struct RejectedCandidate {
    Rejection reason = Rejection::Outscored;
    std::vector<Vec3> heartline;
};

struct Layout {
    Track track;
    /// Distances at which the free ride's segments begin, then where the last one ends.
    std::vector<double> segmentBounds;
    /// Filled only when asked for.
    std::vector<RejectedCandidate> rejected;
};

enum class KeepRejected { No, Yes };

/// A closed circuit for the brief; the same brief gives the same layout on any number of threads.
/// Throws `Error`, saying which setting to change and towards what, if the brief cannot be met.
Layout generate(const Brief& asked, const Progress& progress = {},
                KeepRejected keepRejected = KeepRejected::No);

} // namespace camelback
