#include "core/scene/geometry.h"

#include <limits>

namespace camelback {

double distanceToNearest(std::span<const Vec2> places, const Vec2& place) {
    double nearestSquared = std::numeric_limits<double>::infinity();
    for (const Vec2& other : places) {
        nearestSquared = std::min(nearestSquared, dot(place - other, place - other));
    }
    return std::sqrt(nearestSquared);
}

double distanceOutside(const PlanBox& box, const Vec2& place) {
    return distance(place, clamp(place, box.min, box.max));
}

double areaOf(const TriangleMesh& mesh) {
    double area = 0.0;
    for (std::size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        area += 0.5 * length(areaNormalOf(mesh, triangle));
    }
    return area;
}

} // namespace camelback
