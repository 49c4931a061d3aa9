#include "core/io/files.h"
#include "core/io/imports/placement.h"
#include "core/io/imports/site_import.h"
#include "core/io/imports/site_mesh.h"
#include "core/io/map_grid.h"
#include "core/io/mesh/mesh_reader.h"
#include "core/io/sites/gridding.h"
#include "core/io/sites/height_grid.h"
#include "core/io/text/decode.h"

namespace camelback {
namespace {

/// A grid with cells finer than this, at coordinates that could be degrees, is in degrees: no one
/// maps a site to a centimetre.
constexpr double coarsestCellInDegrees = 0.01;

constexpr std::size_t largestHeightMap = 64U << 20U;
/// From the lowest ground to the highest: more than the Earth has.
constexpr double greatestRelief = 25'000.0;

/// North is -Z.
Vec2 flippedNorth(const Vec2& place) {
    return {place.x, -place.y};
}

Terrain terrainFromGrid(const HeightGrid& grid, double planScale, double heightScale) {
    const std::array corners{flippedNorth(grid.southWest) * planScale,
                             flippedNorth(grid.northEast()) * planScale};
    Terrain terrain =
        blankTerrain(boundsOf(corners), planScale * std::min(grid.cell.x, grid.cell.y));
    sampleHeights(terrain, [&](const Vec2& place) {
        return heightScale * grid.heightAt(flippedNorth(place) / planScale);
    });
    return terrain;
}

Terrain terrainFromDegrees(const HeightGrid& grid, double heightScale, ImportReport& report) {
    const Vec2 middle = 0.5 * (grid.southWest + grid.northEast());
    const MapGrid map({middle.x, middle.y});
    const auto placeOf = [&map](const Vec2& degrees) {
        return flippedNorth(map.eastNorthOf({degrees.x, degrees.y}));
    };
    Polygon corners = cornersOf({grid.southWest, grid.northEast()});
    std::ranges::transform(corners, corners.begin(), placeOf);
    // Half the source's cell, as the two grids do not line up.
    const double cell = 0.5 * distance(placeOf(middle), placeOf(middle + Vec2(grid.cell.x, 0.0)));

    Terrain terrain = blankTerrain(boundsOf(corners), cell);
    sampleHeights(terrain, [&](const Vec2& place) {
        const Degrees degrees = map.degreesOf(flippedNorth(place));
        const double longitude = middle.x + std::remainder(degrees.longitude - middle.x, 360.0);
        return heightScale * grid.heightAt({longitude, degrees.latitude});
    });
    report.remarks.push_back(fmt::format(
        "The grid is in degrees, and was converted to metres in UTM zone {}.", map.zoneName()));
    return terrain;
}

Terrain terrainFromEsriGrid(std::string_view text, const SiteImportOptions& options,
                            ImportReport& report) {
    const HeightGrid grid = parseEsriGrid(text);
    report.coordinates.unit = report.settle("Units", lengthUnitNames, options.coordinates.unit, {},
                                            LengthUnit::Metres, Basis::Assumed);
    const double scale = metresIn(*report.coordinates.unit);
    const bool inDegrees = grid.cell.x < coarsestCellInDegrees &&
                           Degrees{grid.southWest.x, grid.southWest.y}.isOnTheGlobe();
    return inDegrees ? terrainFromDegrees(grid, scale, report)
                     : terrainFromGrid(grid, scale, scale);
}

Terrain terrainFromHeightMap(std::string_view bytes, const SiteImportOptions& options,
                             ImportReport& report) {
    const auto settle = [&report](const char* topic, std::optional<double> chosen,
                                  double otherwise) {
        report.settings.push_back({topic, fmt::format("{:g} m", chosen.value_or(otherwise)),
                                   chosen ? Basis::Chosen : Basis::Assumed});
        return chosen.value_or(otherwise);
    };
    const HeightGrid grid = parseHeightMap(bytes);
    const double width = settle("Map width", options.mapWidth, grid.columns - 1);
    return terrainFromGrid(grid, width / (grid.columns - 1),
                           settle("Map relief", options.mapRelief, usualMapRelief));
}

/// Drops slips such as a missing digit: points beyond the bulk of the survey by its whole extent.
void dropStrayGroundPoints(std::vector<Vec3>& points, ImportReport& report) {
    constexpr double tailShare = 0.01;
    constexpr double leastMargin = 5.0;
    const std::size_t count = points.size();
    for (int axis = 0; axis < 3; ++axis) {
        const Range bulk = bulkAlong(axis, points, tailShare);
        const double margin = std::max(bulk.size(), leastMargin);
        std::erase_if(points, [&](const Vec3& point) {
            return std::abs(outside(bulk, point[axis])) > margin;
        });
    }
    if (points.size() < count) {
        report.warnings.push_back(
            fmt::format("Left out {} of the {} points, for lying far from all "
                        "the others in plan or in height.",
                        count - points.size(), count));
    }
}

Terrain terrainFromPoints(const LineFile& file, const SiteImportOptions& options,
                          ImportReport& report) {
    std::vector<Vec3> points = allPointsOf(file);
    if (points.size() < 3) {
        throw Error("ground needs three points or more, and it has {}", points.size());
    }
    if (!file.columns.empty() && file.lines.front().planOnly) {
        throw Error("it gives no heights");
    }
    points = settleAxes(file, options.coordinates, thinnerAxis(points), report).placesOf(points);
    dropStrayGroundPoints(points, report);
    return terrainThrough(points);
}

/// In the file's coordinates, and with holes.
Terrain readTerrain(const std::filesystem::path& path, const SiteImportOptions& options,
                    ImportReport& report) {
    if (isHeightMapFile(path)) {
        const std::string bytes = readFile(path, largestHeightMap);
        return namingFile(path, [&] { return terrainFromHeightMap(bytes, options, report); });
    }
    if (isMeshFile(path)) {
        const TriangleMesh mesh = readSiteMesh(path, options.coordinates, MeshShape::Flat, report);
        return namingFile(path, [&] { return terrainUnder(mesh); });
    }
    std::string text = readTextFile(path);
    return namingFile(path, [&] {
        if (opensLikeEsriGrid(text)) {
            return terrainFromEsriGrid(text, options, report);
        }
        return terrainFromPoints(
            parseLineFile(std::move(text), extensionOf(path), options.coordinates.columns), options,
            report);
    });
}

void completeTerrain(Terrain& terrain, ImportReport& report) {
    const std::size_t holes = fillHoles(terrain);
    const auto [lowest, highest] = std::ranges::minmax(terrain.heights);
    if (highest - lowest > greatestRelief) {
        throw Error("its heights run from {:g} to {:g} m; check the units and the value that marks "
                    "missing heights",
                    lowest, highest);
    }
    const Vec2 size = terrain.bounds().size();
    report.remarks.push_back(fmt::format(
        "The ground is {:.0f} by {:.0f} m in cells of {:.3g} m, with {:.1f} m of relief.", size.x,
        size.y, terrain.cell, highest - lowest));
    if (holes > 0) {
        const double share =
            static_cast<double>(holes) / static_cast<double>(terrain.heights.size());
        report.remarks.push_back(
            fmt::format("{:.0f} % of it has no data, and was filled in from around.",
                        std::ceil(100.0 * share)));
    }
}

} // namespace

bool isHeightMapFile(const std::filesystem::path& path) {
    return std::ranges::count(heightMapExtensions, extensionOf(path)) != 0;
}

bool isTerrainGridFile(const std::filesystem::path& path) {
    return isHeightMapFile(path) || extensionOf(path) == ".asc";
}

SiteImport importTerrain(const std::filesystem::path& path, const SiteImportOptions& options,
                         Project project) {
    SiteImport result{std::move(project)};
    if (result.project.survey.terrain) {
        result.report.warnings.emplace_back("This replaces the terrain that was imported before.");
    }
    Terrain terrain = readTerrain(path, options, result.report);
    namingFile(path, [&] {
        const Vec2 centre = centreOfKnown(terrain);
        completeTerrain(terrain, result.report);
        const Vec3 shift = placeTerrain(terrain, centre, result.project, result.report);
        terrain.origin -= inPlan(shift);
        for (float& height : terrain.heights) {
            height -= static_cast<float>(shift.y);
        }
    });
    result.project.survey.terrain = std::move(terrain);
    return result;
}

} // namespace camelback
