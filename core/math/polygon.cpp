#include "core/math/polygon.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace camelback {

PlanBox boundsOf(std::span<const Vec2> points) {
    PlanBox box{points.front(), points.front()};
    for (const Vec2& point : points) {
        box.takeIn(point);
    }
    return box;
}

Polygon cornersOf(const PlanBox& box) {
    return {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
}

double areaOf(const Polygon& polygon) {
    double twice = 0.0;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vec2& next = polygon[(i + 1) % polygon.size()];
        twice += polygon[i].x * next.y - next.x * polygon[i].y;
    }
    return 0.5 * std::abs(twice);
}

double distanceToSegment(const Vec2& point, const Vec2& from, const Vec2& to) {
    const Vec2 side = to - from;
    const double sideSquared = dot(side, side);
    const double t = sideSquared > 0.0 ? dot(point - from, side) / sideSquared : 0.0;
    return distance(point, from + std::clamp(t, 0.0, 1.0) * side);
}

double depthInside(const Polygon& polygon, const Vec2& point) {
    double nearest = std::numeric_limits<double>::infinity();
    bool inside = false;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vec2& a = polygon[i];
        const Vec2& b = polygon[i + 1 < polygon.size() ? i + 1 : 0];
        nearest = std::min(nearest, distanceToSegment(point, a, b));
        if ((a.y > point.y) != (b.y > point.y) &&
            point.x < a.x + (point.y - a.y) * (b.x - a.x) / (b.y - a.y)) {
            inside = !inside;
        }
    }
    return inside ? nearest : -nearest;
}

} // namespace camelback
