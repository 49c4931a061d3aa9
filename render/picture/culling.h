#pragma once

#include "core/scene/scene.h"
#include "render/camera/camera.h"

#include <span>

namespace camelback {

/// A camera and the size of its picture in pixels.
struct Sight {
    Camera camera;
    Vec2 size{1.0, 1.0};

    bool operator==(const Sight&) const = default;
};

struct BoundingSphere {
    glm::vec3 centre;
    float radius = 0.0F;
};

BoundingSphere boundingSphere(const Mesh& mesh);
/// Around one copy of a mesh.
BoundingSphere placed(const BoundingSphere& sphere, const Instance& instance);

/// The instances that lie in the picture and are more than `leastPixels` across. Those near that
/// size are shrunk, so that they grow into view instead of popping.
std::vector<Instance> instancesInSight(std::span<const Instance> instances,
                                       const BoundingSphere& meshBounds, const Sight& sight,
                                       double leastPixels);

} // namespace camelback
