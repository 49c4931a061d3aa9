#include "core/scene/theming/rock/routes.h"

#include "core/scene/geometry.h"

namespace camelback {
namespace {

/// How far a point lies to the side of a stretch of route, and how far above it.
Vec2 asideAndAbove(const Vec3& point, const Vec3& from, const Vec3& to) {
    const Vec3 offset = point - mix(from, to, shareAlong(inPlan(point), inPlan(from), inPlan(to)));
    return {length(inPlan(offset)), offset.y};
}

} // namespace

void Routes::carve(RockField& field) const {
    const double halfWidth = 0.5 * width + 0.6 * field.cell();
    const double springing = headroom + 0.5 * field.cell();
    for (const WalkingRoute& route : all) {
        for (std::size_t end = 1; end < route.points.size(); ++end) {
            const Vec3& from = route.points[end - 1];
            const Vec3& to = route.points[end];
            const Bounds part = boundsAround({from, to}).grownBy(springing + halfWidth);
            if (!part.meets(field.bounds())) {
                continue;
            }
            field.forEachNear(part, [&](const GridPoint& at) {
                const Vec2 offset = asideAndAbove(field.placeOf(at), from, to);
                // Upright walls under a shallow arch.
                const double arch = 2.0 * std::max(offset.y - springing, 0.0);
                field[at].carve(std::max(length(Vec2(offset.x, arch)) - halfWidth, -offset.y));
            });
        }
    }
}

bool Routes::areBlockedBy(const Vec3& centre, double radius) const {
    // The floor as meshed may lie a little below the route.
    constexpr double floorSag = 0.5;
    const Range heights{-floorSag - radius, headroom + radius};
    for (const WalkingRoute& route : all) {
        for (std::size_t end = 1; end < route.points.size(); ++end) {
            const Vec2 offset = asideAndAbove(centre, route.points[end - 1], route.points[end]);
            if (offset.x < 0.5 * width + radius && heights.contains(offset.y)) {
                return true;
            }
        }
    }
    return false;
}

} // namespace camelback
