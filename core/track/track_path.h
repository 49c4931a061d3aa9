#pragma once

#include "core/math/frame.h"
#include "core/track/track.h"

#include <vector>

namespace camelback {

/// The heartline at one place.
struct TrackPoint {
    Vec3 position;
    Frame frame;
    Vec3 curvature;     ///< Towards the centre of the bend, 1 / radius long.
    double twist = 0.0; ///< Roll about the front, radians a metre, positive to the right.

    /// On straight track that does not twist.
    static TrackPoint straightAt(const Pose& pose) { return {pose.position, pose.frame}; }

    Pose pose() const { return {position, frame}; }
};

/// The heartline at a parameter of the track's spline.
TrackPoint pointAtParameter(const Track& track, double parameter);

/// A track measured along its heartline. Distances run from the track's start; they wrap on a
/// circuit, and an open track carries on straight beyond its ends.
class TrackPath {
public:
    /// Throws `Error` if the track is not valid.
    explicit TrackPath(Track track);

    const Track& track() const { return m_track; }
    bool closed() const { return m_track.closed; }
    double length() const { return m_marks.back().distance; }

    TrackPoint at(double distance) const;
    /// Evenly spaced poses over `span`, both ends included, at most `spacing` apart.
    std::vector<Pose> poses(Range span, double spacing) const;

    /// Between distance and the spline's parameter. Both count on through further laps.
    double parameterAt(double distance) const;
    double distanceAt(double parameter) const;

    /// The distance of the heartline's nearest point to `point`.
    double nearestDistance(const Vec3& point) const;

private:
    /// The distance at an even step of the parameter, and its rate of change there.
    struct Mark {
        double distance = 0.0;
        double pace = 0.0;
    };

    Track m_track;
    std::vector<Mark> m_marks;
};

} // namespace camelback
