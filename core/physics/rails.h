#pragma once

#include "core/track/track_path.h"

#include <vector>

namespace camelback {

/// How a car moves for each metre that it rolls. Vectors are in the rider's axes: x front, y up,
/// z right.
struct RailPoint {
    double distance = 0.0;    ///< Of the heart, along the heartline.
    double stretch = 1.0;     ///< Metres of heartline for each metre of rail.
    double stretchRate = 0.0; ///< Its change a metre.
    Vec3 skyward;             ///< The world's up.
    Vec3 spin;                ///< Rotation, radians a metre.
    Vec3 spinRate;            ///< Its change a metre.
};

/// The line midway between the rails, measured along itself. Cars keep their spacing along this
/// line, not along the heartline. Like the path, it wraps on a circuit and carries on straight
/// beyond open ends.
class Rails {
public:
    Rails(TrackPath path, double railOffset);

    const TrackPath& path() const { return m_path; }
    double length() const { return m_length; }

    /// Interpolated linearly; `distance` lies within the first lap of a circuit.
    RailPoint at(double rail) const;
    /// The heart's distance, smooth enough to differentiate, and counting on through further laps.
    double distanceAt(double rail) const;
    /// The inverse of `distanceAt`.
    double railAt(double distance) const;

private:
    struct Neighbours {
        const RailPoint& before;
        const RailPoint& after;
        double share;
    };

    /// `rail` must lie within the track.
    Neighbours between(double rail) const;

    TrackPath m_path;
    double m_length = 0.0;
    double m_pointsPerMetre = 0.0;
    std::vector<RailPoint> m_points;
};

} // namespace camelback
