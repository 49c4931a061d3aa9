#include "render/camera/camera.h"

namespace camelback {

double Camera::halfHeightAt(double depth) const {
    return orthographicHeight ? 0.5 * *orthographicHeight : depth * std::tan(0.5 * fieldOfView);
}

Ray Camera::rayThrough(const Vec2& pixel, const Vec2& size) const {
    const Vec2 offset = (2.0 * pixel - size) / size.y * halfHeightAt(1.0);
    const Vec3 aside = pose.frame.right() * offset.x - pose.frame.up * offset.y;
    if (orthographicHeight) {
        return {pose.position + aside, pose.frame.front};
    }
    return {pose.position, normalize(pose.frame.front + aside)};
}

std::optional<Vec2> Camera::pixelOf(const Vec3& point, const Vec2& size) const {
    if (depthOf(point) <= 0.0) {
        return std::nullopt;
    }
    const Vec3 offset = point - pose.position;
    const Vec2 aside(dot(offset, pose.frame.right()), -dot(offset, pose.frame.up));
    return 0.5 * size + aside / metresPerPixel(point, size);
}

double Camera::metresPerPixel(const Vec3& point, const Vec2& size) const {
    return 2.0 * halfHeightAt(std::max(depthOf(point), 1e-6)) / size.y;
}

} // namespace camelback
