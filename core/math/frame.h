#pragma once

#include "core/math/vec.h"

namespace camelback {

/// Which way a rider faces: two unit vectors at right angles.
struct Frame {
    Vec3 front{1.0, 0.0, 0.0};
    Vec3 up{0.0, 1.0, 0.0};

    Vec3 right() const { return cross(front, up); }
    bool operator==(const Frame&) const = default;
};

struct Pose {
    Vec3 position;
    Frame frame;

    bool operator==(const Pose&) const = default;
};

/// The frame that faces along `front` with its up as near to `upHint` as it can be.
Frame frameFacing(const Vec3& front, const Vec3& upHint = worldUp);

/// `frame` turned about its front by `angle`, positive to the rider's right.
Frame rolled(const Frame& frame, double angle);

/// `frame` carried to the unit vector `front` by the smallest rotation. Steps along a curve give
/// its rotation-minimising frame.
Frame carried(const Frame& frame, const Vec3& front);

/// The roll that takes `from`, once carried to the front of `to`, onto `to`; within [-pi, pi].
double rollBetween(const Frame& from, const Frame& to);

/// The roll away from upright, positive to the right, within [-pi, pi].
double bankOf(const Frame& frame);

/// The angle of `front` above the horizon.
double pitchOf(const Vec3& front);

/// The level unit vector at `heading`: 0 is +X, and positive turns right, towards +Z.
Vec3 headingVector(double heading);
double headingOf(const Vec3& front);

} // namespace camelback
