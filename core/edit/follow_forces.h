#pragma once

#include "core/edit/force_span.h"
#include "core/edit/track_edit.h"

namespace camelback {

constexpr Range forceDurationRange{0.5, 120.0};
constexpr Range designedVerticalRangeG{-3.0, 7.0};
constexpr Range designedLateralRangeG{-3.0, 3.0};
constexpr Range designedRollRateRangeDps{-360.0, 360.0};

/// How much of the track after a force span is laid again to join it, unless the designer says.
constexpr double usualJoinLength = 60.0;
constexpr double shortestForceJoin = 10.0;

/// Throws `Error`, naming the fault, if a curve is malformed or out of range.
void validate(const ForceCurves& curves);

/// The track that following `wanted` lays again: its span and its join.
Range stretchTakenBy(const TrackPath& path, const ForceSpan& wanted);

/// The spline rounds off a sudden change in how fast the forces change. Holding them steady for
/// this many seconds first keeps that rounding out of the designed span.
constexpr double forceLeadInTime = 0.1;
/// Likewise after it, before a join.
constexpr double forceRunOnTime = 0.25;

/// A span that is followed again already has its lead-in.
enum class ForceEntry { New, Kept };

struct FollowedForces {
    TrackEdit edit;
    /// Where the design now lies. Each curve's first point has the value with which the rider
    /// enters, so that there is no jolt.
    ForceSpan placed;
};

/// The track with `wanted.span` laid so that the chosen row of this train feels the curves, and the
/// `wanted.joinLength` metres after it laid again as a join to the rest. A span that ends on an
/// open end needs no join. Throws `Error` if the train never gets there, or runs out of speed.
FollowedForces followForces(const TrackPath& path, const Train& train, const ForceSpan& wanted,
                            ForceEntry kind = ForceEntry::New);

} // namespace camelback
