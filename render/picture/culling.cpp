#include "render/picture/culling.h"

namespace camelback {
namespace {

/// An instance has its full size from this many times the least size up.
constexpr double fullSizeFactor = 1.4;
/// Below this many times the least size it would be shrunk to less than a speck.
constexpr double seenSizeFactor = 1.02;

Instance shrunk(Instance instance, float scale) {
    instance.xAxis *= scale;
    instance.yAxis *= scale;
    instance.zAxis *= scale;
    return instance;
}

} // namespace

BoundingSphere boundingSphere(const Mesh& mesh) {
    if (mesh.vertices.empty()) {
        return {};
    }
    glm::vec3 low = mesh.vertices.front().position;
    glm::vec3 high = low;
    for (const Vertex& vertex : mesh.vertices) {
        low = min(low, vertex.position);
        high = max(high, vertex.position);
    }
    return {0.5F * (low + high), 0.5F * distance(low, high)};
}

BoundingSphere placed(const BoundingSphere& sphere, const Instance& instance) {
    const auto& [position, x, y, z, tint] = instance;
    const float scale = std::sqrt(std::max({dot(x, x), dot(y, y), dot(z, z)}));
    return {position + x * sphere.centre.x + y * sphere.centre.y + z * sphere.centre.z,
            sphere.radius * scale};
}

std::vector<Instance> instancesInSight(std::span<const Instance> instances,
                                       const BoundingSphere& meshBounds, const Sight& sight,
                                       double leastPixels) {
    const Camera& camera = sight.camera;
    const Vec3 right = camera.pose.frame.right();
    const double aspect = sight.size.x / sight.size.y;
    const double halfHeightAtEye = camera.halfHeightAt(0.0);
    const double slope = camera.halfHeightAt(1.0) - halfHeightAtEye;
    // A sphere touches a slanting side from further off than its radius, measured across the view.
    const Vec2 slant(std::hypot(1.0, slope * aspect), std::hypot(1.0, slope));

    std::vector<Instance> seen;
    for (const Instance& instance : instances) {
        const BoundingSphere sphere = placed(meshBounds, instance);
        const double radius = sphere.radius;
        const Vec3 offset = Vec3(sphere.centre) - camera.pose.position;
        const double depth = dot(offset, camera.pose.frame.front);
        const double halfHeight = halfHeightAtEye + slope * depth;
        if (depth + radius < camera.nearest ||
            std::abs(dot(offset, right)) > halfHeight * aspect + radius * slant.x ||
            std::abs(dot(offset, camera.pose.frame.up)) > halfHeight + radius * slant.y) {
            continue;
        }
        // By distance, not depth, so that turning the head changes nothing.
        const double pixels = radius * sight.size.y / (halfHeightAtEye + slope * length(offset));
        if (pixels >= fullSizeFactor * leastPixels) {
            seen.push_back(instance);
        } else if (pixels > seenSizeFactor * leastPixels) {
            const double share = (pixels / leastPixels - 1.0) / (fullSizeFactor - 1.0);
            seen.push_back(shrunk(instance, static_cast<float>(share)));
        }
    }
    return seen;
}

} // namespace camelback
