#include "core/scene/materials.h"
#include "core/scene/mesh_builder.h"
#include "core/scene/models.h"
#include "core/scene/theming/rock/dressing.h"

namespace camelback {
namespace {

Mesh icicleMesh() {
    MeshBuilder mesh;
    mesh.addLathe({}, {{0.0, -1.0}, {0.5, -0.35}, {1.0, 0.0}}, 5, Shading::Smooth);
    return mesh.take();
}

/// A strand of leaves that spiral down it, smaller towards the tip.
Mesh hangingPlantMesh() {
    constexpr int leaves = 16;
    MeshBuilder mesh;
    mesh.setColour(rgb(0x4b5a2a));
    mesh.addTube({}, -worldUp, 0.05, 3);
    for (int leaf = 0; leaf < leaves; ++leaf) {
        const double share = static_cast<double>(leaf) / leaves;
        const Vec3 out = headingVector(2.4 * leaf) * (1.0 - 0.45 * share);
        const Vec3 aside = 0.38 * cross(out, worldUp);
        const Vec3 stalk = -worldUp * (0.88 * share);
        const Vec3 middle = stalk + 0.6 * out - 0.035 * worldUp;
        mesh.setColour(leaf % 3 == 0 ? rgb(0x7fb544) : rgb(0x4f9236));
        mesh.addFace({stalk, middle + aside, stalk + out - 0.12 * worldUp, middle - aside});
    }
    return mesh.take();
}

Mesh brickMesh() {
    MeshBuilder mesh;
    mesh.addBox(Vec3(-0.5), Vec3(0.5));
    return mesh.take();
}

/// A sole and a heel, just above the snow.
Mesh footprintMesh() {
    constexpr double lift = 0.025;
    MeshBuilder mesh;
    mesh.addFace({{-0.03, lift, 0.05},
                  {0.1, lift, 0.075},
                  {0.19, lift, 0.035},
                  {0.19, lift, -0.035},
                  {0.1, lift, -0.075},
                  {-0.03, lift, -0.05}});
    mesh.addFace(
        {{-0.16, lift, 0.04}, {-0.06, lift, 0.055}, {-0.06, lift, -0.055}, {-0.16, lift, -0.04}});
    return mesh.take();
}

} // namespace

Scene buildDressingModels(const Dressing& dressing) {
    Scene scene;
    const auto add = [&scene](const Material& material, const std::vector<Instance>& instances,
                              Mesh mesh, bool castsShadow = false) {
        addModel(scene,
                 {.name = material.name,
                  .part = Part::Theming,
                  .detail = Detail::Decoration,
                  .material = material,
                  .instances = instances,
                  .castsShadow = castsShadow},
                 std::move(mesh));
    };
    add({.name = "icicles", .colour = rgb(0xe8faff), .roughness = 0.15F}, dressing.icicles,
        icicleMesh());
    add({.name = "hanging-plants", .finish = Finish::Foliage, .doubleSided = true},
        dressing.hangingPlants, hangingPlantMesh());
    add(matt("bricks"), dressing.bricks, brickMesh(), true);
    add(matt("footprints", rgb(0x8195b2)), dressing.footprints, footprintMesh());
    return scene;
}

} // namespace camelback
