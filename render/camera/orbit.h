#pragma once

#include "render/camera/camera.h"

#include <span>

namespace camelback {

/// A camera that looks at a target from a distance.
struct Orbit {
    Vec3 target;
    double heading = radians(-62.0); ///< Of the line of sight.
    double pitch = radians(-24.0);
    double distance = 220.0;
    bool orthographic = false;

    Camera camera() const;
    void turn(double byHeading, double byPitch);
    /// Scales the distance by `factor`, keeping `anchor` where it is in the picture.
    void zoom(double factor, const Vec3& anchor);
    /// Moves, without turning, until `points` fill a picture `aspect` times as wide as it is high.
    void frame(std::span<const Vec3> points, double aspect);
};

} // namespace camelback
