#pragma once

#include "core/math/polygon.h"
#include "core/math/scalar.h"
#include "core/math/triangle_mesh.h"

namespace camelback {

// Small steps of geometry that the builders share.

/// Eases from 0 to 1 as `value` goes through `range`.
constexpr double easeThrough(const Range& range, double value) {
    return ease((value - range.from) / range.size());
}

/// Twice the signed area of the triangle between two sides.
inline double crossInPlane(const Vec2& one, const Vec2& other) {
    return one.x * other.y - one.y * other.x;
}

/// How far along a segment, from 0 to 1, its nearest place to `point` lies.
template <typename Point>
double shareAlong(const Point& point, const Point& from, const Point& to) {
    constexpr double leastSquaredLength = 1e-9;
    const Point run = to - from;
    return std::clamp(dot(point - from, run) / std::max(dot(run, run), leastSquaredLength), 0.0,
                      1.0);
}

/// Infinite if there are no `places`.
double distanceToNearest(std::span<const Vec2> places, const Vec2& place);
/// 0 inside.
double distanceOutside(const PlanBox& box, const Vec2& place);

inline std::array<Vec3, 3> cornersOf(const TriangleMesh& mesh,
                                     const std::array<std::uint32_t, 3>& triangle) {
    return {mesh.points[triangle[0]], mesh.points[triangle[1]], mesh.points[triangle[2]]};
}

/// The outward normal, with twice the triangle's area as its length.
inline Vec3 areaNormalOf(const std::array<Vec3, 3>& corners) {
    return cross(corners[1] - corners[0], corners[2] - corners[0]);
}
inline Vec3 areaNormalOf(const TriangleMesh& mesh, std::size_t triangle) {
    return areaNormalOf(cornersOf(mesh, mesh.triangles[triangle]));
}

double areaOf(const TriangleMesh& mesh);

} // namespace camelback
