#include "core/scene/park/furniture.h"

#include "core/scene/materials.h"
#include "core/scene/mesh_builder.h"
#include "core/scene/models.h"
#include "core/scene/park/path_sites.h"

namespace camelback {
namespace {

constexpr Colour ironGreen = rgb(0x273a33);
constexpr double fountainRadius = 2.4;
constexpr Needs fountainNeeds{fountainRadius, 2.5, 8.0};
constexpr Needs lampNeeds{0.3, 4.0, 30.0};
constexpr Needs benchNeeds{0.9, 1.0, 12.0};
/// Between a path's edge and the room of what stands beside it.
constexpr double vergeWidth = 0.35;

Mesh lampMesh() {
    MeshBuilder mesh;
    mesh.setColour(ironGreen);
    mesh.addLathe({}, {{0.11, -0.2}, {0.05, 0.9}, {0.04, 3.3}}, 4, Shading::Smooth);
    mesh.addLathe({}, {{0.27, 3.7}, {0.0, 3.95}}, 4, Shading::Flat);
    mesh.setColour(rgb(0xfff4d6));
    mesh.addLathe({}, {{0.08, 3.3}, {0.22, 3.72}}, 4, Shading::Flat);
    return mesh.take();
}

Mesh benchMesh() {
    MeshBuilder mesh;
    mesh.setColour(rgb(0x94683f));
    mesh.addBox({-0.22, 0.42, -0.85}, {0.24, 0.47, 0.85});
    mesh.addBox({-0.27, 0.55, -0.85}, {-0.22, 0.88, 0.85});
    mesh.setColour(ironGreen);
    for (const double side : {-0.7, 0.7}) {
        mesh.addBox({-0.28, -0.25, side - 0.03}, {0.2, 0.6, side + 0.03});
    }
    return mesh.take();
}

Mesh fountainMesh() {
    constexpr int sides = 12;
    constexpr double inner = fountainRadius - 0.35;
    MeshBuilder mesh;
    mesh.setColour(concreteGrey);
    mesh.addLathe({}, {{fountainRadius, -0.5}, {fountainRadius, 0.6}, {inner, 0.6}, {inner, 0.4}},
                  sides, Shading::Flat);
    mesh.addLathe({}, {{0.4, 0.4}, {0.2, 1.3}, {0.95, 1.6}, {0.85, 1.6}}, sides, Shading::Flat);
    mesh.setColour(rgb(0x5fa5c4));
    mesh.addLathe({}, {{inner, 0.45}, {0.0, 0.45}}, sides, Shading::Flat);
    mesh.addLathe({}, {{0.85, 1.6}, {0.12, 1.62}, {0.0, 2.5}}, sides, Shading::Flat);
    return mesh.take();
}

/// Copies that face the path from either side, wherever there is room, at least `gap` apart.
std::vector<Instance> lineThePaths(Placer& placer, const Paths& paths, double gap,
                                   const Needs& needs, std::uint64_t seed) {
    constexpr double siteSpacing = 4.0;
    std::vector<Instance> copies;
    Claims served(placer.ground.park());
    for (PathSite& site : sitesAlong(paths, siteSpacing, seed)) {
        const PathSpot& spot = site.spot;
        const Vec2 place =
            spot.beside(site.random.sign() * (0.5 * spot.width + needs.radius + vergeWidth));
        if (const std::optional<Vec3> foot =
                served.isFree(Claim{spot.place}) ? placer.take(place, needs) : std::nullopt) {
            copies.push_back(
                instanceAt(standingAt(*foot, headingOf(atHeight(spot.place - place, 0.0)))));
            served.add(Claim{spot.place, gap});
        }
    }
    return copies;
}

} // namespace

Scene placeFountains(Placer& placer, const Paths& paths) {
    std::vector<Instance> fountains;
    for (const Path& path : paths) {
        if (path.points.size() > 1 || path.width < 4.0 * fountainRadius) {
            continue;
        }
        if (const std::optional<Vec3> foot = placer.take(path.points.front(), fountainNeeds)) {
            fountains.push_back(instanceAt({*foot}));
        }
    }
    Scene scene;
    addParkModel(scene, "fountains", std::move(fountains), fountainMesh());
    return scene;
}

Scene placeFurniture(Placer& placer, const Paths& paths, std::uint64_t seed) {
    constexpr double lampGap = 16.0;
    constexpr double benchGap = 34.0;
    Scene scene;
    addParkModel(scene, "lamps", lineThePaths(placer, paths, lampGap, lampNeeds, mixSeed(seed, 1)),
                 lampMesh());
    addParkModel(scene, "benches",
                 lineThePaths(placer, paths, benchGap, benchNeeds, mixSeed(seed, 2)), benchMesh());
    return scene;
}

} // namespace camelback
