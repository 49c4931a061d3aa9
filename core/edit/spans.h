#pragma once

#include "core/track/track_path.h"

#include <vector>

namespace camelback {

// A span is a `Range` of heartline distances. On a circuit it starts within the lap, and may pass
// the lap's length and wrap.

/// Distances closer together than this are one place.
constexpr double samePlace = 0.01;

/// `distance` brought within the lap, or within the ends of an open track.
double placeOn(const TrackPath& path, double distance);

/// `span` with its start brought within the lap, or cut to the ends of an open track.
Range spanOn(const TrackPath& path, Range span);

/// The distance of the same place as `distance`, in whichever lap brings it nearest to `other`.
double lapNearest(const TrackPath& path, double distance, double other);

constexpr Range widened(Range span, double margin) {
    return {span.from - margin, span.to + margin};
}

bool covers(const TrackPath& path, Range span, double distance);

/// The length of track that two spans share.
double overlapOf(const TrackPath& path, Range first, Range second);

/// Whether `distance` is the far end of an open track.
bool isOpenEnd(const TrackPath& path, double distance);

/// Throws `Error` unless `span` lies on the track and is at least `shortest` long.
void requireSpan(const TrackPath& path, Range span, double shortest);

/// Throws `Error` if laying `span` again would take any of the station with it.
void requireOutsideStation(const TrackPath& path, Range span);

/// The distance at which each node pulls hardest; outside the track for those beyond an open end.
std::vector<double> nodeDistances(const TrackPath& path);

} // namespace camelback
