
#include "core/project/json/base64.h"
#include "core/project/json/packed.h"
#include "core/project/json/sections.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

constexpr double farthestSurveyOrigin = 1e12;
constexpr Range siteCoordinate{-farthestCoordinate, farthestCoordinate};
constexpr Range terrainSide{2.0, 8193.0};
constexpr Range terrainCell{1e-4, 1e6};

Json terrainToJson(const Terrain& terrain) {
    return {{"origin", toJson(terrain.origin)},
            {"cell_m", terrain.cell},
            {"columns", terrain.columns},
            {"rows", terrain.rows},
            {"heights_f32", packed(terrain.heights)}};
}

Terrain terrainFrom(const JsonView& view) {
    Terrain terrain{view["origin"].vec2(), view["cell_m"].number(terrainCell),
                    view["columns"].integer(terrainSide), view["rows"].integer(terrainSide),
                    unpacked<float>(view["heights_f32"])};
    if (terrain.heights.size() != terrain.indexOf(0, terrain.rows) ||
        !std::ranges::all_of(terrain.heights,
                             [](float height) { return siteCoordinate.contains(height); })) {
        view["heights_f32"].fail("must hold a real height for each column of each row");
    }
    if (!siteCoordinate.contains(length(terrain.bounds().max))) {
        view.fail("reaches too far from the origin");
    }
    return terrain;
}

Json obstacleToJson(const Obstacle& obstacle) {
    return {{"name", obstacle.name},
            {"points_f64", packed(obstacle.mesh->points)},
            {"triangles_u32", packed(obstacle.mesh->triangles)}};
}

Obstacle obstacleFrom(const JsonView& view) {
    TriangleMesh mesh{unpacked<Vec3>(view["points_f64"]),
                      unpacked<std::array<std::uint32_t, 3>>(view["triangles_u32"])};
    if (!std::ranges::all_of(mesh.points, [](const Vec3& point) {
            return siteCoordinate.contains(length(point));
        })) {
        view["points_f64"].fail("must hold points on the site");
    }
    if (std::ranges::any_of(mesh.triangles, [&mesh](const auto& triangle) {
            return std::ranges::max(triangle) >= mesh.points.size();
        })) {
        view["triangles_u32"].fail("names a point that is not there");
    }
    return {view["name"].text(), std::move(mesh)};
}

Json planImageToJson(const PlanImage& image) {
    return {{"centre", toJson(image.centre)},
            {"width_m", image.width},
            {"rotation_deg", image.rotationDeg},
            {"file", toBase64(*image.bytes)}};
}

PlanImage planImageFrom(const JsonView& view) {
    return {unpackedBytes(view["file"]), view["centre"].vec2(),
            view["width_m"].number({1e-3, farthestCoordinate}),
            view["rotation_deg"].number({-360.0, 360.0})};
}

} // namespace

void writeSurvey(const Project& project, Json& root) {
    const Survey& survey = project.survey;
    if (survey.origin) {
        root["survey"]["origin"] = toJson(*survey.origin);
    }
    if (survey.terrain) {
        root["survey"]["terrain"] = terrainToJson(*survey.terrain);
    }
    for (const Obstacle& obstacle : survey.obstacles) {
        root["survey"]["obstacles"].push_back(obstacleToJson(obstacle));
    }
    if (!survey.guide.empty()) {
        root["survey"]["guide"] = toJson(survey.guide);
    }
    if (survey.planImage) {
        root["survey"]["plan_image"] = planImageToJson(*survey.planImage);
    }
    if (survey.system) {
        root["survey"]["system"] = {{"definition", survey.system->definition},
                                    {"name", survey.system->name}};
    }
}

void readSurvey(const JsonView& root, Project& project) {
    const std::optional<JsonView> view = root.find("survey");
    if (!view) {
        return;
    }
    Survey& survey = project.survey;
    if (const auto origin = view->find("origin")) {
        survey.origin = origin->vec3(farthestSurveyOrigin);
    }
    if (const auto terrain = view->find("terrain")) {
        survey.terrain = terrainFrom(*terrain);
    }
    if (const auto obstacles = view->find("obstacles")) {
        std::ranges::transform(obstacles->items(), std::back_inserter(survey.obstacles),
                               obstacleFrom);
    }
    if (const auto guide = view->find("guide")) {
        survey.guide = guide->vec2s();
    }
    if (const auto image = view->find("plan_image")) {
        survey.planImage = planImageFrom(*image);
    }
    if (const auto system = view->find("system")) {
        survey.system = {(*system)["definition"].text(), (*system)["name"].text()};
    }
}

} // namespace camelback
