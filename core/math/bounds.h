#pragma once

#include "core/math/vec.h"

#include <limits>
#include <span>

namespace camelback {

/// A box with sides along the world's axes; empty until it has taken in a point.
struct Bounds {
    Vec3 min{std::numeric_limits<double>::max()};
    Vec3 max{std::numeric_limits<double>::lowest()};

    void takeIn(const Vec3& point) { takeIn(Bounds{point, point}); }
    void takeIn(const Bounds& other) {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }
    Bounds grownBy(double margin) const { return {min - margin, max + margin}; }
    Vec3 size() const { return max - min; }
    Vec3 centre() const { return 0.5 * (min + max); }
    bool meets(const Bounds& other) const {
        return min.x <= other.max.x && other.min.x <= max.x && min.z <= other.max.z &&
               other.min.z <= max.z && min.y <= other.max.y && other.min.y <= max.y;
    }
    /// 0 inside.
    double distanceTo(const Vec3& point) const {
        return length(point - glm::clamp(point, min, max));
    }
};

inline Bounds boundsAround(std::span<const Vec3> points) {
    Bounds bounds;
    for (const Vec3& point : points) {
        bounds.takeIn(point);
    }
    return bounds;
}

inline Bounds boundsAround(std::initializer_list<Vec3> points) {
    return boundsAround(std::span(points));
}

} // namespace camelback
