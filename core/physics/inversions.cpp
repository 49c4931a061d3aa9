#include "core/physics/inversions.h"

#include "core/track/track_path.h"

namespace camelback {

int inversionsWithin(const TrackPath& path, Range span) {
    constexpr double spacing = 0.5;
    InversionCounter inversions;
    for (const Pose& pose : path.poses(span, spacing)) {
        inversions.pass(pose.frame);
    }
    return inversions.count();
}

} // namespace camelback
