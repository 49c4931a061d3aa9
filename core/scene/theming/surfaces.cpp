#include "core/scene/theming/surfaces.h"

#include "core/scene/models.h"

#include <algorithm>

namespace camelback {
namespace {

/// Smaller than this every way, in its own mesh, a decoration is a person or a fitting.
constexpr double smallestClimbable = 2.2;
constexpr double pickingReach = 50'000.0;

Bounds meshBounds(const Mesh& mesh) {
    Bounds bounds;
    for (const Vertex& vertex : mesh.vertices) {
        bounds.takeIn(Vec3(vertex.position));
    }
    return bounds;
}

Bounds placedBounds(const Instance& instance, const Bounds& own) {
    const glm::vec3 half(0.5 * own.size());
    const Vec3 reach(abs(instance.xAxis) * half.x + abs(instance.yAxis) * half.y +
                     abs(instance.zAxis) * half.z);
    const Vec3 middle = placed(instance, own.centre());
    return {middle - reach, middle + reach};
}

/// The triangles of climbable models whose bounds `isWanted` accepts. It must accept whatever
/// holds a box that it accepts.
template <typename IsWanted>
TriangleMesh gatherClimbable(const Scene& scene, const IsWanted& isWanted) {
    TriangleMesh gathered;
    const auto gather = [&](const Mesh& mesh, const Instance& instance) {
        const auto first = static_cast<std::uint32_t>(gathered.points.size());
        for (const Vertex& vertex : mesh.vertices) {
            gathered.points.push_back(placed(instance, vertex.position));
        }
        for (std::size_t corner = 0; corner < mesh.indices.size(); corner += 3) {
            const std::array triangle{first + mesh.indices[corner],
                                      first + mesh.indices[corner + 1],
                                      first + mesh.indices[corner + 2]};
            Bounds bounds;
            for (const std::uint32_t point : triangle) {
                bounds.takeIn(gathered.points[point]);
            }
            if (isWanted(bounds)) {
                gathered.triangles.push_back(triangle);
            }
        }
    };
    for (const std::shared_ptr<const Model>& model : scene) {
        if (!isClimbable(*model)) {
            continue;
        }
        const Bounds own = meshBounds(*model->mesh);
        for (const Instance& instance : model->instances) {
            if (isWanted(placedBounds(instance, own))) {
                gather(*model->mesh, instance);
            }
        }
    }
    return gathered;
}

} // namespace

bool isClimbable(const Model& model) {
    if (model.part == Part::Track || model.part == Part::Train || model.room ||
        model.material.finish == Finish::Foliage) {
        return false;
    }
    if (model.part == Part::Park && model.material.finish != Finish::Rock) {
        const Vec3 size = meshBounds(*model.mesh).size();
        return std::max({size.x, size.y, size.z}) > smallestClimbable;
    }
    // Of theming's own models, those too slight to cast a shadow are too slight to climb.
    return model.part != Part::Theming || model.castsShadow;
}

TriangleMesh climbableSurfaces(const Scene& scene, std::span<const Bounds> regions) {
    return gatherClimbable(scene, [&](const Bounds& bounds) {
        return std::ranges::any_of(regions,
                                   [&](const Bounds& region) { return region.meets(bounds); });
    });
}

std::optional<SurfacePoint> pickClimbable(const Scene& scene, const Ray& ray) {
    const TriangleMesh nearRay = gatherClimbable(scene, [&](const Bounds& bounds) {
        return length(across(bounds.centre() - ray.origin, ray.direction)) <=
               0.5 * length(bounds.size());
    });
    return TriangleTree(nearRay).cast(ray, pickingReach);
}

} // namespace camelback
