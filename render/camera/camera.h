#pragma once

#include "core/math/frame.h"
#include "core/math/scalar.h"

#include <optional>

namespace camelback {

/// An eye and its lens. Pixels count from the top left of a picture of `size` pixels.
struct Camera {
    Pose pose;
    double fieldOfView = radians(40.0); ///< From the bottom of the picture to its top.
    /// The picture's height in metres, for an orthographic camera.
    std::optional<double> orthographicHeight;
    /// Only what lies between these depths is drawn.
    double nearest = 0.1;
    double farthest = 60'000.0;

    /// Half the picture's height, in metres, at `depth` in front of the eye.
    double halfHeightAt(double depth) const;
    double depthOf(const Vec3& point) const { return dot(point - pose.position, pose.frame.front); }

    Ray rayThrough(const Vec2& pixel, const Vec2& size) const;
    /// None for a point behind the eye.
    std::optional<Vec2> pixelOf(const Vec3& point, const Vec2& size) const;
    double metresPerPixel(const Vec3& point, const Vec2& size) const;

    bool operator==(const Camera&) const = default;
};

} // namespace camelback
