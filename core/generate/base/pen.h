#pragma once

#include "core/math/frame.h"

#include <functional>
#include <vector>

namespace camelback {

/// Draws the slow parts of a circuit, which are shaped by geometry rather than by forces. Its
/// curvature eases in and out.
class Pen {
public:
    Pen(const Vec3& position, double heading, double pitch = 0.0);

    void straight(double length);
    /// In plan, positive to the right; it is banked for a train of that speed.
    void turn(double angle, double radius, double speed = 0.0);
    /// In profile, positive upward.
    void bend(double angle, double radius);
    /// Bends down to `pitch`, and ends still curving with that radius.
    void crest(double pitch, double radius);

    const std::vector<Pose>& poses() const { return m_poses; }
    const Pose& pose() const { return m_poses.back(); }
    double distance() const { return m_distance; }
    double pitch() const { return m_pitch; }

private:
    /// `share` gives, from the share of the length, how much of both angles has been turned.
    void draw(double length, double turnAngle, double bendAngle,
              const std::function<double(double)>& share);
    void curve(double turnAngle, double bendAngle, double radius);

    std::vector<Pose> m_poses;
    double m_heading;
    double m_pitch;
    double m_distance = 0.0;
};

/// Moves all the poses by `offset`.
void shift(std::vector<Pose>& poses, const Vec3& offset);

} // namespace camelback
