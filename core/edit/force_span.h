#pragma once

#include "core/math/ramp.h"
#include "core/math/scalar.h"
#include "core/physics/train.h"

namespace camelback {

/// What a rider is to feel, against seconds from the start of a stretch of track.
struct ForceCurves {
    double duration = 3.0;
    Ramp verticalG{{{0.0, 1.0}}};
    Ramp lateralG{{{0.0, 0.0}}};
    Ramp rollRateDps{{{0.0, 0.0}}};
    RowChoice row = RowChoice::Middle; ///< Whose forces they are, on the centre line.

    bool operator==(const ForceCurves&) const = default;
};

/// A stretch of track designed by its forces, kept so that it can be edited again.
struct ForceSpan {
    Range span;
    /// The length of the join after `span` that leads back to the rest of the track; 0 at an open
    /// end.
    double joinLength = 0.0;
    ForceCurves curves;

    bool operator==(const ForceSpan&) const = default;
};

} // namespace camelback
