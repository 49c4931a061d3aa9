#include "render/picture/sun.h"

#include <limits>

namespace camelback {
namespace {

/// What a shadow map covers along the light; its 16 bits then resolve 2 cm.
constexpr double shadowDepth = 1500.0;

Sight sunSightOf(const Vec3& towardsSun, const Vec3& centre, double width, int texels) {
    const Pose pose{centre + towardsSun * (0.5 * shadowDepth), frameFacing(-towardsSun)};
    return {{.pose = pose, .orthographicHeight = width, .nearest = 0.0, .farthest = shadowDepth},
            Vec2(texels)};
}

} // namespace

Sight sunSight(const Vec3& towardsSun, std::span<const Vec3> points, double margin, int texels) {
    const Frame sun = frameFacing(-towardsSun);
    Vec3 low(std::numeric_limits<double>::max());
    Vec3 high(std::numeric_limits<double>::lowest());
    for (const Vec3& point : points) {
        const Vec3 seen(dot(point, sun.right()), dot(point, sun.up), dot(point, sun.front));
        low = min(low, seen);
        high = max(high, seen);
    }
    const Vec3 middle = 0.5 * (low + high);
    return sunSightOf(towardsSun, sun.right() * middle.x + sun.up * middle.y + sun.front * middle.z,
                      std::max(high.x - low.x, high.y - low.y) + 2.0 * margin, texels);
}

Sight steppedSunSight(const Vec3& towardsSun, const Vec3& centre, double radius, int texels) {
    const double reach = std::exp2(std::ceil(std::log2(radius)));
    const double step = 0.5 * reach;
    return sunSightOf(towardsSun, step * round(centre / step), 2.0 * (reach + 0.5 * step), texels);
}

} // namespace camelback
