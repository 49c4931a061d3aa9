#include "core/scene/models.h"

#include "core/math/random.h"
#include "core/scene/materials.h"

#include <algorithm>

namespace camelback {

Instance instanceAt(const Pose& pose, const Vec3& scale, Colour tint) {
    return {glm::vec3(pose.position), glm::vec3(pose.frame.front * scale.x),
            glm::vec3(pose.frame.up * scale.y), glm::vec3(pose.frame.right() * scale.z), tint};
}

Pose standingAt(const Vec3& position, double heading) {
    return {position, {headingVector(heading), worldUp}};
}

Vec3 placed(const Instance& instance, const glm::vec3& point) {
    return Vec3(instance.position) +
           Vec3(instance.xAxis * point.x + instance.yAxis * point.y + instance.zAxis * point.z);
}

Colour shaded(Colour colour, double factor) {
    const auto scaled = [factor](std::uint8_t channel) {
        return static_cast<std::uint8_t>(std::clamp(channel * factor, 0.0, 255.0));
    };
    return {scaled(colour.red), scaled(colour.green), scaled(colour.blue), colour.alpha};
}

Colour anyColourOf(std::span<const Colour> palette, Random& random) {
    return palette[static_cast<std::size_t>(random.below(static_cast<int>(palette.size())))];
}

void addModel(Scene& scene, Model model, Mesh mesh) {
    if (mesh.indices.empty() || model.instances.empty()) {
        return;
    }
    model.mesh = std::make_shared<const Mesh>(std::move(mesh));
    scene.push_back(std::make_shared<const Model>(std::move(model)));
}

void addParkModel(Scene& scene, const std::string& name, std::vector<Instance> copies, Mesh mesh) {
    addModel(scene,
             {.name = name,
              .part = Part::Park,
              .detail = Detail::Decoration,
              .material = matt(name),
              .instances = std::move(copies)},
             std::move(mesh));
}

void append(Scene& scene, const Scene& more) {
    scene.insert(scene.end(), more.begin(), more.end());
}

std::size_t triangleCount(const Model& model) {
    return model.mesh->indices.size() / 3 * model.instances.size();
}

} // namespace camelback
