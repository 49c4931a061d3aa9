#include "core/scene/land/ground_model.h"

#include "core/math/noise.h"
#include "core/math/parallel.h"
#include "core/scene/geometry.h"
#include "core/scene/materials.h"
#include "core/scene/models.h"

namespace camelback {
namespace {

constexpr Colour thinGrass = rgb(0x829a4c);
constexpr Colour lushGrass = rgb(0x628c3c);
constexpr Colour meadowStraw = rgb(0x9aa257);
constexpr Colour woodFloor = rgb(0x46672f);
constexpr Colour bareEarth = rgb(0x8d7955);
constexpr Colour bareRock = rgb(0x827d75);
constexpr Colour shoreSand = rgb(0xa3956d);
constexpr double meadowSize = 170.0;

/// Over these slopes, in degrees, grass gives way to earth, and earth and snow to rock.
constexpr Range earthSlopes{15.0, 30.0};
constexpr Range rockSlopes{28.0, 42.0};

} // namespace

Colour groundColourAt(const Soil& soil, const Vec3& point, const Vec3& normal) {
    const Vec2 place = inPlan(point);
    const double slopeDeg = degrees(std::acos(std::min(normal.y, 1.0)));
    const double temperature = soil.climate.temperatureAt(point);
    const double woodland = soil.woodlandAt(place);

    Colour colour = blend(thinGrass, lushGrass, 0.25 + 0.75 * soil.valueAt(point));
    colour = blend(colour, meadowStraw, layeredNoise(soil.climate.seed, place / meadowSize, 3));
    colour = blend(colour, woodFloor, 0.7 * woodland);
    colour = blend(colour, bareEarth,
                   std::max(0.85 * easeThrough(earthSlopes, slopeDeg), 0.35 * soil.wearAt(place)));
    const Colour rock = blend(bareRock, weathered(bareRock, temperature), 0.3);
    // Woods stay darker under snow, so that distant ones still show.
    const Colour cover = blend(weathered(colour, temperature), colour, 0.2 * woodland);
    return blend(cover, rock, easeThrough(rockSlopes, slopeDeg));
}

Scene buildGroundModels(const Ground& ground, const Soil& soil) {
    const TriangleMesh surface = ground.mesh();
    Mesh mesh;
    std::vector<Vec3> normals(surface.points.size());
    for (const auto& corners : surface.triangles) {
        const Vec3 facing = normalize(areaNormalOf(cornersOf(surface, corners)));
        for (const std::uint32_t corner : corners) {
            normals[corner] += facing;
            mesh.indices.push_back(corner);
        }
    }
    mesh.vertices.resize(surface.points.size());
    parallelFor(surface.points.size(), [&](std::size_t index) {
        const Vec3& point = surface.points[index];
        const Vec3 normal = normalize(normals[index]);
        const double shore =
            shoreAt(ground.waters(), point) * (1.0 - snowCover(soil.climate.temperatureAt(point)));
        mesh.vertices[index] = {glm::vec3(point), glm::vec3(normal),
                                blend(groundColourAt(soil, point, normal), shoreSand, shore)};
    });

    Scene scene;
    addModel(scene,
             {.name = "ground",
              .part = Part::Terrain,
              .material = {.name = "ground", .roughness = 0.95F, .finish = Finish::Ground}},
             std::move(mesh));
    return scene;
}

} // namespace camelback
