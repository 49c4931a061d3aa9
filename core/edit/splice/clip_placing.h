#pragma once

#include "core/physics/train.h"
#include "core/site/terrain.h"
#include "core/track/track_path.h"

#include <optional>
#include <vector>

namespace camelback {

/// Where a copied span is to go.
struct ClipSlot {
    TrackPoint from;
    std::optional<TrackPoint> to; ///< None at an open end.
    double speed = 0.0;           ///< Of the train as it enters.
    double length = 0.0;          ///< Of the track that is replaced.
};

/// A clip in one place, with plain bridges into it and out of it.
struct PlacedClip {
    std::vector<Pose> poses;
    Range clip; ///< Where along them the clip itself lies.
};

/// A few unlike places for the clip, those with the gentlest and shortest bridges first. It stands
/// at the height at which the train enters it at its own speed, or just off the ground if that is
/// higher. Throws `Error` if the train could not get over it even so.
std::vector<PlacedClip> placeClip(const TrackPath& clip, const ClipSlot& slot, const Train& train,
                                  const Terrain& terrain);

} // namespace camelback
