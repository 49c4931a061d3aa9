#include "core/scene/theming/blockout.h"

#include "core/math/bounds.h"
#include "core/math/error.h"
#include "core/scene/geometry.h"
#include "core/scene/mesh_builder.h"
#include "core/scene/models.h"
#include "core/scene/theming/theming_limits.h"

#include <locale>

namespace camelback {
namespace {

/// A project stores its blockouts whole, and the rock's mesh could not show more detail anyway.
constexpr std::size_t mostBlockoutTriangles = 200'000;
constexpr double leastBlockoutArea = 1e-4;

bool isLetter(char character) {
    return std::isalpha(character, std::locale::classic());
}

bool isCapital(char character) {
    return std::isupper(character, std::locale::classic());
}

/// In lower case. "CaveIce_01" holds "cave" and "ice".
std::vector<std::string> wordsOfName(std::string_view name) {
    std::vector<std::string> words;
    char before = ' ';
    for (const char character : name) {
        if (isLetter(character)) {
            if (!isLetter(before) || (isCapital(character) && !isCapital(before))) {
                words.emplace_back();
            }
            words.back() += std::tolower(character, std::locale::classic());
        }
        before = character;
    }
    return words;
}

} // namespace

RockSurface surfaceNamed(std::string_view material) {
    for (const std::string& word : wordsOfName(material)) {
        for (const auto& [surface, name] : rockSurfaceNames) {
            if (word.starts_with(surface == RockSurface::Planted ? "plant" : name)) {
                return surface;
            }
        }
    }
    return RockSurface::Rock;
}

Blockout blockoutFrom(std::string name, TriangleMesh mesh,
                      std::span<const std::string> materialNames,
                      std::span<const std::uint32_t> materialOfTriangle) {
    if (mesh.triangles.size() > mostBlockoutTriangles) {
        throw Error("{} has {} triangles, and a blockout may have {}: decimate it first", name,
                    mesh.triangles.size(), mostBlockoutTriangles);
    }
    const double area = areaOf(mesh);
    if (!std::isfinite(area) || area < leastBlockoutArea) {
        throw Error("{} has no surface to make rock from", name);
    }
    const Bounds bounds = boundsAround(mesh.points);
    const double extent = std::max({bounds.size().x, bounds.size().y, bounds.size().z});
    const Vec3 foot = atHeight(inPlan(bounds.centre()), bounds.min.y);
    double scale = 1.0;
    while (extent * scale > largestBlockout) {
        scale /= 10.0;
    }
    if (extent > farthestBlockoutPoint || length(foot * scale) > farthestBlockoutPoint) {
        throw Error("{} reaches more than {:.0f} km: export it in metres, near the origin", name,
                    farthestBlockoutPoint / 1000.0);
    }

    BlockoutMesh shape{.mesh = std::move(mesh)};
    for (Vec3& point : shape.mesh.points) {
        point -= foot;
    }
    std::vector<RockSurface> surfaces;
    std::ranges::transform(materialNames, std::back_inserter(surfaces), surfaceNamed);
    for (const std::uint32_t material : materialOfTriangle) {
        shape.surfaces.push_back(surfaces.at(material));
    }
    return {std::move(name), std::move(shape), foot * scale, scale};
}

BlockoutMesh roughShapeOf(const Blockout& blockout) {
    BlockoutMesh shape = *blockout.shape;
    const Pose pose = standingAt(blockout.origin, radians(blockout.headingDeg));
    for (Vec3& point : shape.mesh.points) {
        point = placed(pose, point * blockout.scale);
    }
    return shape;
}

BlockoutMesh roughShapeOf(const RockBox& box) {
    const Pose pose = standingAt(box.base, radians(box.headingDeg));
    TriangleMesh mesh;
    for (int corner = 0; corner < 8; ++corner) {
        const glm::ivec3 bits(corner % 2, corner / 2 % 2, corner / 4);
        mesh.points.push_back(placed(pose, box.size * (Vec3(bits) - Vec3(0.5, 0.0, 0.5))));
    }
    mesh.triangles = {{0, 4, 6}, {0, 6, 2}, {1, 3, 7}, {1, 7, 5}, {0, 1, 5}, {0, 5, 4},
                      {2, 6, 7}, {2, 7, 3}, {0, 2, 3}, {0, 3, 1}, {4, 5, 7}, {4, 7, 6}};
    std::vector<RockSurface> surfaces(mesh.triangles.size(), box.surface);
    return {std::move(mesh), std::move(surfaces)};
}

} // namespace camelback
