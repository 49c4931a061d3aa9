#include "core/io/sites/gridding.h"

#include "core/io/coordinates.h"
#include "core/io/sites/scatter_surface.h"
#include "core/math/error.h"
#include "core/math/parallel.h"
#include "core/math/scalar.h"
#include "core/scene/geometry.h"

#include <algorithm>

namespace camelback {
namespace {

constexpr float unknownHeight = std::numeric_limits<float>::quiet_NaN();

/// Cells to each gap between neighbouring points or corners, so that the grid keeps their shape.
constexpr double cellsPerSample = 4.0;
constexpr double fewestTerrainCells = 128.0;
/// Several seconds' work, which only a heap of overlapping triangles would take.
constexpr double mostRasterCells = 3e8;

template <typename Visit>
void forEachCell(const Terrain& terrain, const Visit& visit) {
    for (int row = 0; row < terrain.rows; ++row) {
        for (int column = 0; column < terrain.columns; ++column) {
            visit(column, row);
        }
    }
}

Terrain blankTerrainFor(std::span<const Vec3> points, const PlanBox& box) {
    const auto count = std::ranges::count_if(
        points, [&box](const Vec3& point) { return box.holds(inPlan(point)); });
    const Vec2 size = box.size();
    const double spacing = std::sqrt(size.x * size.y / std::max(static_cast<double>(count), 1.0));
    const double longer = std::max(size.x, size.y);
    const double shorter = std::min(size.x, size.y);
    // Of nearly as many cells, the number that also fits the shorter side best.
    constexpr int countsTried = 24;
    const double fewest = std::clamp(std::ceil(longer * cellsPerSample / spacing),
                                     fewestTerrainCells, double{mostTerrainCells - countsTried});
    double best = longer / fewest;
    for (int more = 1; more <= countsTried; ++more) {
        const double cell = longer / (fewest + more);
        best = wrap(-shorter + 1e-9, cell) < wrap(-shorter + 1e-9, best) ? cell : best;
    }
    return blankTerrain(box, best);
}

/// The cells whose places may lie under a triangle.
struct CellBox {
    glm::ivec2 first;
    glm::ivec2 last;
};

CellBox cellsUnder(const Terrain& terrain, const std::array<Vec3, 3>& corners) {
    const std::array plan{inPlan(corners[0]), inPlan(corners[1]), inPlan(corners[2])};
    const PlanBox box = boundsOf(plan);
    const Vec2 counts(terrain.columns, terrain.rows);
    return {glm::clamp(glm::ceil((box.min - terrain.origin) / terrain.cell), Vec2(), counts),
            glm::clamp(glm::floor((box.max - terrain.origin) / terrain.cell), Vec2(-1.0),
                       counts - 1.0)};
}

void raiseToTriangle(Terrain& terrain, const std::array<Vec3, 3>& corners) {
    const Vec3 side1 = corners[1] - corners[0];
    const Vec3 side2 = corners[2] - corners[0];
    const double area = crossInPlane(inPlan(side1), inPlan(side2));
    const auto [first, last] = cellsUnder(terrain, corners);
    for (int row = first.y; area != 0.0 && row <= last.y; ++row) {
        for (int column = first.x; column <= last.x; ++column) {
            constexpr double onEdge = 1e-9;
            const Vec2 offset = terrain.placeOf(column, row) - inPlan(corners[0]);
            const double a = crossInPlane(offset, inPlan(side2)) / area;
            const double b = crossInPlane(inPlan(side1), offset) / area;
            if (a >= -onEdge && b >= -onEdge && a + b <= 1.0 + onEdge) {
                float& height = terrain.heights[terrain.indexOf(column, row)];
                height =
                    std::fmax(height, static_cast<float>(corners[0].y + a * side1.y + b * side2.y));
            }
        }
    }
}

bool isHole(const Terrain& terrain, int column, int row) {
    return std::isnan(terrain.heights[terrain.indexOf(std::clamp(column, 0, terrain.columns - 1),
                                                      std::clamp(row, 0, terrain.rows - 1))]);
}

/// The known heights within two cells of a hole, which give the ground's slope at its rim.
std::vector<Vec3> rimPoints(const Terrain& terrain) {
    std::vector<Vec3> rim;
    forEachCell(terrain, [&](int column, int row) {
        const auto holeAt = [&](int reach) {
            return isHole(terrain, column - reach, row) || isHole(terrain, column + reach, row) ||
                   isHole(terrain, column, row - reach) || isHole(terrain, column, row + reach);
        };
        if (!isHole(terrain, column, row) && (holeAt(1) || holeAt(2))) {
            rim.push_back(atHeight(terrain.placeOf(column, row),
                                   terrain.heights[terrain.indexOf(column, row)]));
        }
    });
    return rim;
}

void fillFromPoints(Terrain& terrain, std::span<const Vec3> points) {
    const ScatterSurface surface(points, terrain.bounds(), terrain.cell);
    parallelFor(static_cast<std::size_t>(terrain.rows), [&](std::size_t rowIndex) {
        const auto row = static_cast<int>(rowIndex);
        for (int column = 0; column < terrain.columns; ++column) {
            if (float& height = terrain.heights[terrain.indexOf(column, row)]; std::isnan(height)) {
                height = static_cast<float>(surface.heightAt(terrain.placeOf(column, row)));
            }
        }
    });
}

} // namespace

Terrain blankTerrain(const PlanBox& box, double cell) {
    constexpr double narrowestTerrain = 0.5;
    const Vec2 size = box.size();
    if (!(std::min(size.x, size.y) >= narrowestTerrain &&
          std::max(size.x, size.y) <= widestTerrain)) {
        throw Error("it covers {:.6g} by {:.6g} m, and ground must be from {} m to {} km each way; "
                    "check the units and the up axis, or crop it",
                    size.x, size.y, narrowestTerrain, widestTerrain / 1000.0);
    }
    cell = std::max(cell, std::max(size.x, size.y) / mostTerrainCells);
    const auto countOver = [cell](double side) {
        return std::max(static_cast<int>(std::ceil(side / cell - 1e-6)), 1) + 1;
    };
    Terrain terrain{box.min, cell, countOver(size.x), countOver(size.y)};
    terrain.heights.assign(terrain.indexOf(0, terrain.rows), unknownHeight);
    return terrain;
}

void sampleHeights(Terrain& terrain, const std::function<double(const Vec2&)>& heightAt) {
    forEachCell(terrain, [&](int column, int row) {
        terrain.heights[terrain.indexOf(column, row)] =
            static_cast<float>(heightAt(terrain.placeOf(column, row)));
    });
}

Terrain terrainUnder(const TriangleMesh& mesh, const PlanBox& box) {
    Terrain terrain = blankTerrainFor(mesh.points, box);
    double work = 0.0;
    for (const auto& triangle : mesh.triangles) {
        const auto [first, last] = cellsUnder(terrain, cornersOf(mesh, triangle));
        work += 1.0 * (last.x - first.x + 1) * (last.y - first.y + 1);
    }
    if (work > mostRasterCells) {
        throw Error("its triangles lie hundreds deep, so it is not a ground surface");
    }
    for (const auto& triangle : mesh.triangles) {
        raiseToTriangle(terrain, cornersOf(mesh, triangle));
    }
    return terrain;
}

Terrain terrainThrough(std::span<const Vec3> points) {
    Terrain terrain = blankTerrainFor(points, boundsOf(planOf(points)));
    fillFromPoints(terrain, points);
    return terrain;
}

Vec2 centreOfKnown(const Terrain& terrain) {
    Vec2 sum;
    double count = 0.0;
    forEachCell(terrain, [&](int column, int row) {
        if (!isHole(terrain, column, row)) {
            sum += Vec2(column, row);
            count += 1.0;
        }
    });
    if (count == 0.0) {
        throw Error("it gives no heights");
    }
    return terrain.origin + terrain.cell * sum / count;
}

std::size_t fillHoles(Terrain& terrain) {
    const auto holes =
        std::ranges::count_if(terrain.heights, [](float h) { return std::isnan(h); });
    if (holes > 0) {
        fillFromPoints(terrain, rimPoints(terrain));
    }
    return static_cast<std::size_t>(holes);
}

} // namespace camelback
