#include "core/scene/park/obstacle_models.h"

#include "core/scene/geometry.h"
#include "core/scene/materials.h"
#include "core/scene/mesh_builder.h"
#include "core/scene/models.h"

namespace camelback {

Scene buildObstacleModels(std::span<const Obstacle> obstacles) {
    MeshBuilder mesh;
    for (const Obstacle& obstacle : obstacles) {
        for (const auto& triangle : obstacle.mesh->triangles) {
            mesh.addFace(cornersOf(*obstacle.mesh, triangle));
        }
    }
    Material material = matt("obstacles", rgb(0xc4c2bc));
    material.doubleSided = true; // Imported meshes are often open, or wound either way.
    Scene scene;
    addModel(scene,
             {.name = "obstacles",
              .part = Part::Park,
              .detail = Detail::Decoration,
              .material = material},
             mesh.take());
    return scene;
}

} // namespace camelback
