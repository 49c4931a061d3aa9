#pragma once

#include "core/edit/draw/quintic_piece.h"
#include "core/track/track_path.h"

#include <vector>

namespace camelback {

/// A gap in the track, to be crossed with no break in direction, curvature, roll or twist.
struct Bridge {
    TrackPoint from;
    TrackPoint to;
    /// It rolls by whichever whole number of turns comes nearest to this.
    double roll = 0.0;
};

/// The plain curve across, for parameters from 0 to 1. It knows nothing of the train.
QuinticPiece bridgeCurve(const Bridge& bridge);

/// Poses along that curve, both ends included. Throws `Error` if the gap has no length.
std::vector<Pose> bridgePoses(const Bridge& bridge);

/// The gap that taking `span` out would leave; it keeps the span's barrel rolls.
Bridge bridgeOver(const TrackPath& path, Range span);

} // namespace camelback
