#include "core/io/files.h"
#include "core/io/foreign_text.h"
#include "core/io/imports/placement.h"
#include "core/io/imports/site/grounds.h"
#include "core/io/imports/site/site_mesh.h"
#include "core/io/imports/size_advice.h"
#include "core/io/lines/packed_lines.h"
#include "core/io/maps/system_file.h"
#include "core/io/mesh/mesh_reader.h"
#include "core/io/sites/gridding.h"
#include "core/io/text/decode.h"
#include "core/math/error.h"

namespace camelback {
namespace {

constexpr std::size_t largestHeightMap = 64U << 20U;
/// From the lowest ground to the highest: more than the Earth has.
constexpr double greatestRelief = 25'000.0;

/// None for a GeoPackage of lines or points.
std::optional<Terrain> readBinaryGround(SiteReading& reading) {
    const std::string extension = extensionOf(reading.path);
    if (extension == ".las" || extension == ".laz") {
        return groundFromCloud(reading);
    }
    if (extension == ".gpkg" || std::ranges::count(pictureExtensions, extension) != 0) {
        const std::optional<RasterInfo> raster =
            reading.reader.ask(DescribeRaster{pathForReader(reading.path)});
        return raster ? std::optional(groundFromRaster(*raster, reading)) : std::nullopt;
    }
    return std::nullopt;
}

/// In the site's coordinates, and with holes.
Terrain readTerrain(SiteReading& reading) {
    const std::filesystem::path& path = reading.path;
    const std::optional<std::string>& columns = reading.options.coordinates.columns;
    if (std::optional<Terrain> terrain =
            namingFile(path, [&] { return readBinaryGround(reading); })) {
        return std::move(*terrain);
    }
    if (isHeightMapFile(path)) {
        const std::string bytes = readFile(path, largestHeightMap);
        return namingFile(path,
                          [&] { return groundFromRawHeights(parseRawHeights(bytes), reading); });
    }
    if (isMeshFile(path)) {
        const TriangleMesh mesh = readSiteMesh(reading, MeshShape::Flat);
        return namingFile(path, [&] {
            return terrainUnder(mesh, reading.cropped(boundsOf(planOf(mesh.points))));
        });
    }
    if (isPackedLineFile(path)) {
        LineFile file = readLineFile(path, columns, reading.progress);
        return namingFile(path, [&] { return groundFromLines(std::move(file), reading); });
    }
    std::string text = readForeignText(path);
    return namingFile(path, [&] {
        if (opensLikeEsriGrid(text)) {
            return groundFromEsriGrid(parseEsriGrid(text), reading);
        }
        LineFile file = parseLineFile(std::move(text), extensionOf(path), columns);
        file.system = file.system.empty() ? systemBeside(path) : file.system;
        return groundFromLines(std::move(file), reading);
    });
}

void completeTerrain(Terrain& terrain, ImportReport& report) {
    const std::size_t holes = fillHoles(terrain);
    const auto [lowest, highest] = std::ranges::minmax(terrain.heights);
    if (!(highest - lowest <= greatestRelief)) {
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

void warnOfOddGround(const Terrain& terrain, SiteReading& reading) {
    constexpr Range usualWidths{20.0, 20'000.0};
    const double width = std::max(terrain.bounds().size().x, terrain.bounds().size().y);
    const auto [lowest, highest] = std::ranges::minmax(terrain.heights);
    if (const std::string advice = unitAdvice(width, usualWidths, *reading.map);
        !usualWidths.contains(width) && !advice.empty()) {
        reading.report.warnings.push_back(
            fmt::format("At {:.0f} m across it is very {} for a site.{}", width,
                        width < usualWidths.from ? "small" : "large", advice));
    }
    if (highest - lowest > width) {
        reading.report.warnings.emplace_back("It is taller than it is wide. Check the up axis, the "
                                             "unit of its heights, and what marks a missing one.");
    }
}

} // namespace

void addTerrain(SiteReading& reading) {
    Survey& survey = reading.project.survey;
    if (survey.terrain) {
        reading.report.warnings.emplace_back("This replaces the terrain that was imported before.");
    }
    Terrain terrain = readTerrain(reading);
    reading.progress.check();
    namingFile(reading.path, [&] {
        const Vec2 centre = centreOfKnown(terrain);
        completeTerrain(terrain, reading.report);
        warnOfOddGround(terrain, reading);
        const Vec3 shift = placeTerrain(terrain, centre, reading.project, reading.report);
        reading.map->noteGrid(shift, survey);
        terrain.origin -= inPlan(shift);
        for (float& height : terrain.heights) {
            height -= static_cast<float>(shift.y);
        }
    });
    survey.terrain = std::move(terrain);
}

} // namespace camelback
