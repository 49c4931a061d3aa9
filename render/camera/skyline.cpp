#include "render/camera/skyline.h"

#include "core/math/bounds.h"
#include "core/scene/models.h"

#include <algorithm>
#include <cmath>

namespace camelback {
namespace {

constexpr double finestSkylineCell = 2.0;
constexpr double mostSkylineCells = 250'000.0;
/// People, benches and flowers reach no further than this from their own origin.
constexpr double smallThingReach = 2.5;

Terrain resampled(const Terrain& ground, const PlanBox& area) {
    const Vec2 size = area.size();
    const double cell = std::max(finestSkylineCell, std::sqrt(size.x * size.y / mostSkylineCells));
    const glm::ivec2 nodes = glm::ivec2(size / cell) + 2;
    Terrain copy{.origin = area.min, .cell = cell, .columns = nodes.x, .rows = nodes.y};
    for (int row = 0; row < copy.rows; ++row) {
        for (int column = 0; column < copy.columns; ++column) {
            copy.heights.push_back(static_cast<float>(ground.heightAt(copy.placeOf(column, row))));
        }
    }
    return copy;
}

void raiseOverBox(Terrain& skyline, const Bounds& box) {
    const auto nodeAt = [&](const Vec3& point) {
        return glm::ivec2(round((inPlan(point) - skyline.origin) / skyline.cell));
    };
    const glm::ivec2 first = glm::max(nodeAt(box.min), 0);
    const glm::ivec2 last =
        glm::min(nodeAt(box.max), glm::ivec2(skyline.columns, skyline.rows) - 1);
    for (int row = first.y; row <= last.y; ++row) {
        for (int column = first.x; column <= last.x; ++column) {
            float& height = skyline.heights[skyline.indexOf(column, row)];
            height = std::max(height, static_cast<float>(box.max.y));
        }
    }
}

void raiseOverCopy(Terrain& skyline, const Mesh& mesh, const Instance& instance) {
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
        Bounds triangle;
        for (std::size_t corner = first; corner < first + 3; ++corner) {
            triangle.takeIn(placed(instance, mesh.vertices[mesh.indices[corner]].position));
        }
        raiseOverBox(skyline, triangle);
    }
}

void raiseOverModel(Terrain& skyline, const Model& model) {
    float meshReach = 0.0F;
    for (const Vertex& vertex : model.mesh->vertices) {
        meshReach = std::max(meshReach, length(vertex.position));
    }
    const PlanBox area = skyline.bounds();
    for (const Instance& instance : model.instances) {
        const double reach = meshReach * std::max({length(instance.xAxis), length(instance.yAxis),
                                                   length(instance.zAxis)});
        const Vec2 place = inPlan(instance.position);
        if (reach > smallThingReach && distance(place, clamp(place, area.min, area.max)) < reach) {
            raiseOverCopy(skyline, *model.mesh, instance);
        }
    }
}

} // namespace

Terrain skylineOf(const Terrain& ground, const Scene& scenery, const PlanBox& area) {
    Terrain skyline = resampled(ground, area);
    for (const std::shared_ptr<const Model>& model : scenery) {
        if (model->part == Part::Station || model->part == Part::Park ||
            model->part == Part::Theming) {
            raiseOverModel(skyline, *model);
        }
    }
    return skyline;
}

} // namespace camelback
