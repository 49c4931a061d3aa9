#include "core/scene/land/water_model.h"

#include "core/scene/mesh_builder.h"
#include "core/scene/models.h"

namespace camelback {
namespace {

constexpr Colour shallowWater = rgb(0x55816c);
constexpr Colour deepWater = rgb(0x1d4d5e);
constexpr Colour lakeIce = rgb(0xb4cbd9);
/// At this depth the bed no longer shows.
constexpr double opaqueDepth = 1.3;
/// Along each side of a body's bounds. The banks hide the squares' edges.
constexpr int waterSquares = 32;

void addSurface(MeshBuilder& mesh, const WaterBody& water, const Ground& ground,
                const Climate& climate) {
    const PlanBox box = boundsOf(water.outline);
    const auto placeOf = [&box](double column, double row) {
        return box.min + box.size() * Vec2(column, row) / double{waterSquares};
    };
    const auto vertexAt = [&](int column, int row) {
        const Vec3 point = atHeight(placeOf(column, row), water.level);
        const double depth = water.level - ground.heightAt(inPlan(point));
        mesh.setColour(blend(blend(shallowWater, deepWater, ease(depth / opaqueDepth)), lakeIce,
                             snowCover(climate.temperatureAt(point))));
        return mesh.addVertex(point, worldUp);
    };
    const double halfDiagonal = 0.5 * length(box.size()) / waterSquares;
    for (int row = 0; row < waterSquares; ++row) {
        for (int column = 0; column < waterSquares; ++column) {
            if (depthInside(water.outline, placeOf(column + 0.5, row + 0.5)) > -halfDiagonal) {
                const std::array corners{vertexAt(column, row), vertexAt(column, row + 1),
                                         vertexAt(column + 1, row + 1), vertexAt(column + 1, row)};
                mesh.addTriangle(corners[0], corners[1], corners[2]);
                mesh.addTriangle(corners[0], corners[2], corners[3]);
            }
        }
    }
}

} // namespace

Scene buildWaterModels(const Ground& ground, const Climate& climate) {
    MeshBuilder mesh;
    for (const WaterBody& water : ground.waters()) {
        addSurface(mesh, water, ground, climate);
    }
    Scene scene;
    addModel(scene,
             {.name = "water",
              .part = Part::Terrain,
              .material = {.name = "water", .roughness = 0.2F, .finish = Finish::Water},
              .castsShadow = false},
             mesh.take());
    return scene;
}

} // namespace camelback
