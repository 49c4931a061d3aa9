#pragma once

#include "core/track/track_path.h"

#include <optional>
#include <vector>

namespace camelback {

enum class LandmarkKind { Crest, Valley };

/// The top of a hill or the bottom of a dip.
struct Landmark {
    LandmarkKind kind = LandmarkKind::Crest;
    double distance = 0.0;
};

/// Every crest and valley in riding order, but for ripples and for those on a drive other than a
/// lift's top.
std::vector<Landmark> landmarksOf(const TrackPath& path);

/// The one nearest along the track to `distance`. Throws `Error` if there is none.
Landmark landmarkNearest(const TrackPath& path, double distance);

/// The lift whose top `distance` lies at, as the index of its zone.
std::optional<std::size_t> liftToppedAt(const TrackPath& path, double distance);

/// The top of the highest lift, if there is a lift.
std::optional<Landmark> liftTopOf(const TrackPath& path);

} // namespace camelback
