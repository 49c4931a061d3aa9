#pragma once

#include "core/edit/track_edit.h"
#include "core/physics/train.h"
#include "core/site/terrain.h"

namespace camelback {

/// Drawn points must lie at least this far apart in plan.
constexpr double closestDrawnPoints = 3.0;

struct DrawnPoint {
    Vec2 place;
    /// Of the heartline above the ground. With none the track comes down, as soon as it comfortably
    /// can, and follows the ground.
    std::optional<double> height;

    bool operator==(const DrawnPoint&) const = default;
};

/// Track to add at an open end.
struct Drawing {
    std::vector<DrawnPoint> points;
    /// After the last point it goes on into a brake run, and so to the track's start.
    bool closes = false;
};

/// The new heartline, as yet unbanked.
struct DrawnLine {
    std::vector<Pose> poses;
    std::vector<std::size_t> poseOfPoint; ///< For each of the drawing's points.
};

/// Where the brake run that closes an open track begins: straight behind its start, and long
/// enough for the speed that a lap leaves of its height or launch.
Pose brakeRunEntry(const TrackPath& path, const Train& train);

/// The fair curve from the open end through the points. Throws `Error` if the track is closed, its
/// end is too steep to draw from in plan, or points lie too close together.
DrawnLine drawnLine(const TrackPath& path, const Drawing& drawing, const Train& train,
                    const Terrain& terrain);

/// The track carried on along `drawnLine`, with final brakes if it closes.
TrackEdit drawOn(const TrackPath& path, const Drawing& drawing, const Train& train,
                 const Terrain& terrain);

/// Points along a surveyed plan, from where it passes nearest to the open end: few enough to edit,
/// and close enough to follow its turns.
std::vector<DrawnPoint> pointsAlong(const std::vector<Vec2>& guide, const TrackPath& path);

} // namespace camelback
