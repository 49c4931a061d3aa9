#pragma once

#include "core/track/track_path.h"

namespace camelback {

/// How far the heartline of `before`, over `span`, lies from that of `after` at worst.
inline double farthestMove(const TrackPath& before, const TrackPath& after, Range span) {
    double farthest = 0.0;
    for (const Pose& pose : before.poses(span, 3.0)) {
        const Vec3 nearest = after.at(after.nearestDistance(pose.position)).position;
        farthest = std::max(farthest, distance(nearest, pose.position));
    }
    return farthest;
}

/// The fastest change of curvature anywhere, in 1/m a metre. A break shows as a large value.
inline double sharpestCurvatureChange(const TrackPath& path) {
    constexpr double step = 0.1;
    double sharpest = 0.0;
    Vec3 last = path.at(0.0).curvature;
    for (int index = 1; index * step < path.length() + (path.closed() ? step : 0.0); ++index) {
        const Vec3 curvature = path.at(index * step).curvature;
        const double change = distance(curvature, last) / step;
        sharpest = change <= sharpest ? sharpest : change; // Lets a NaN through to the caller.
        if (std::isnan(sharpest)) {
            break;
        }
        last = curvature;
    }
    return sharpest;
}

} // namespace camelback
