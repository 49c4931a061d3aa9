#pragma once

#include "core/track/track_path.h"

#include <functional>
#include <vector>

namespace camelback {

/// A gap in the track, to be joined with no break in direction, curvature, roll or twist.
struct JoinGap {
    TrackPoint from;
    TrackPoint to;
    /// Of the train as it enters; it decides where the join had best bend. The default suits edits
    /// that know of no train.
    double speed = 20.0;
    /// The join rolls by whichever whole number of turns comes nearest to this.
    double roll = 0.0;
    /// If set, the heights between which the join should keep above a place.
    std::function<Range(const Vec2&)> heightsAt;
};

/// How hard on riders a plain join would be, for choosing among gaps; lower is better.
double strainOf(const JoinGap& gap);

/// The gentlest join, both ends included. Throws `Error` if the gap has no length.
std::vector<Pose> joinPoses(const JoinGap& gap);

/// The gap that taking `span` out would leave; its join keeps the span's barrel rolls.
JoinGap gapOver(const TrackPath& path, Range span);

} // namespace camelback
