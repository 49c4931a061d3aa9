#pragma once

#include "core/site/terrain.h"
#include "core/track/track_path.h"

namespace camelback {

/// Where the lap is taken to start: the middle of the station, or else the track's start.
inline double lapStart(const TrackPath& path) {
    const Zone* station = findZone(path.track(), ZoneKind::Station);
    return station != nullptr ? station->span.middle() : 0.0;
}

/// The level that a ride's heights count from: the ground where its lap starts.
inline double groundAtStart(const TrackPath& path, const Terrain& terrain) {
    return terrain.heightAt(inPlan(path.at(lapStart(path)).position));
}

} // namespace camelback
