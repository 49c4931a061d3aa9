#pragma once

#include "core/math/vec.h"

#include <span>
#include <vector>

namespace camelback {

/// Corners in plan, in either order; the last joins the first.
using Polygon = std::vector<Vec2>;

/// A box in plan with sides along X and Z.
struct PlanBox {
    Vec2 min;
    Vec2 max;

    void takeIn(const Vec2& point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    Vec2 size() const { return max - min; }
    Vec2 centre() const { return 0.5 * (min + max); }
    bool holds(const Vec2& point) const {
        return point.x >= min.x && point.x <= max.x && point.y >= min.y && point.y <= max.y;
    }
    bool operator==(const PlanBox&) const = default;
};

/// `points` must not be empty.
PlanBox boundsOf(std::span<const Vec2> points);
Polygon cornersOf(const PlanBox& box);
double areaOf(const Polygon& polygon);
double distanceToSegment(const Vec2& point, const Vec2& from, const Vec2& to);

/// The distance from `point` to the outline: positive inside, negative outside.
double depthInside(const Polygon& polygon, const Vec2& point);

} // namespace camelback
