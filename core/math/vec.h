#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace camelback {

/// A point or direction in the world: metres, right-handed, Y up. East is +X and north is -Z.
using Vec3 = glm::dvec3;
/// A point in plan: `x` is world X and `y` is world Z.
using Vec2 = glm::dvec2;

constexpr Vec3 worldUp{0.0, 1.0, 0.0};

inline Vec2 inPlan(const Vec3& point) {
    return {point.x, point.z};
}
inline Vec3 atHeight(const Vec2& plan, double height) {
    return {plan.x, height, plan.y};
}

/// A direction in plan, turned a quarter turn to the right.
inline Vec2 rightOf(const Vec2& heading) {
    return {-heading.y, heading.x};
}

/// The unit vector along `vector`, or `otherwise` when it has no direction.
inline Vec3 unitOr(const Vec3& vector, const Vec3& otherwise) {
    const double size = length(vector);
    return size > 1e-12 ? vector * (1.0 / size) : otherwise;
}

/// The part of `vector` at right angles to the unit vector `axis`.
inline Vec3 across(const Vec3& vector, const Vec3& axis) {
    return vector - axis * dot(vector, axis);
}

/// A half-line; `direction` is a unit vector.
struct Ray {
    Vec3 origin;
    Vec3 direction;
};

} // namespace camelback
