#pragma once

#include "core/math/ramp.h"
#include "core/math/scalar.h"
#include "core/physics/train.h"

namespace camelback {

constexpr Range forceDurationRange{0.5, 120.0};
constexpr Range designedVerticalRangeG{-3.0, 7.0};
constexpr Range designedLateralRangeG{-3.0, 3.0};
constexpr Range designedRollRateRangeDps{-360.0, 360.0};
/// A force span that misses its curves by more than this no longer follows them. A refit aims for
/// the second figure.
constexpr double forceToleranceG = 0.05;
constexpr double closelyFollowedG = 0.03;
/// A force span outlives an edit that takes no more than this off one of its ends.
constexpr double forceSpanSlack = 2.0;
constexpr double usualJoinLength = 60.0;
constexpr double shortestForceJoin = 10.0;
constexpr double longestForceJoin = 2000.0;

/// What a rider is to feel, against seconds from the start of a stretch of track.
struct ForceCurves {
    double duration = 3.0;
    Ramp verticalG{{{0.0, 1.0}}};
    Ramp lateralG{{{0.0, 0.0}}};
    Ramp rollRateDps{{{0.0, 0.0}}};
    RowChoice row = RowChoice::Middle; ///< Whose forces they are, on the centre line.

    bool operator==(const ForceCurves&) const = default;
};

inline constexpr std::array forceCurveMembers{&ForceCurves::verticalG, &ForceCurves::lateralG,
                                              &ForceCurves::rollRateDps};

/// Throws `Error`, naming the fault, if a curve is malformed or out of range.
void validate(const ForceCurves& curves);

/// A stretch of track designed by its forces, kept so that it can be edited again.
struct ForceSpan {
    Range span;
    /// The track on each side of `span` that gives most readily to meet it; 0 at an open end.
    double joinLength = 0.0;
    ForceCurves curves;

    bool operator==(const ForceSpan&) const = default;
};

} // namespace camelback
