#pragma once

#include "core/track/track_path.h"

namespace camelback {

/// The way from `from`, where new track ends at `speed`, back onto the track at the end of `old`,
/// both ends included. It is whichever is easier on riders: the old stretch bent over to meet the
/// new track, which keeps its hills and rolls, or a plain join that cuts across it.
std::vector<Pose> rejoinPoses(const TrackPoint& from, double speed, const TrackPath& path,
                              Range old);

} // namespace camelback
