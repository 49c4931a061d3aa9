#include "core/io/imports/site/grounds.h"
#include "core/io/imports/site/placed_raster.h"
#include "core/io/sites/gridding.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <glm/common.hpp>

namespace camelback {
namespace {

/// Whether its pixels are squares with sides along the site's axes, so that the ground can take
/// their heights as they are.
bool linesUp(const PlacedRaster& placed) {
    constexpr double tolerance = 1e-6;
    const double cell = length(placed.across);
    return std::abs(placed.across.y) + std::abs(placed.down.x) +
               std::abs(length(placed.down) - cell) <
           tolerance * cell;
}

Terrain blankGroundFor(const PlacedRaster& placed, SiteReading& reading) {
    const double pixel = std::min(length(placed.across), length(placed.down));
    PlanBox box = placed.box;
    if (linesUp(placed)) {
        const PixelWindow& window = placed.window;
        box = boundsOf(
            reading.map->toSite({placed.frame.placeOf(Vec2(window.first) + 0.5),
                                 placed.frame.placeOf(Vec2(window.first + window.size) - 0.5)}));
    }
    Terrain terrain = blankTerrain(box, linesUp(placed) ? pixel : 0.5 * pixel);
    constexpr double noticeablyCoarser = 1.2;
    if (terrain.cell > noticeablyCoarser * pixel) {
        reading.report.warnings.push_back(
            fmt::format("Its cells of {:.3g} m were coarsened to {:.3g} m. Crop it to {:.0f} m a "
                        "side or less to keep their detail.",
                        pixel, terrain.cell, pixel * mostTerrainCells));
    }
    return terrain;
}

void sampleGrid(Terrain& terrain, const HeightGrid& grid, double heightScale, const FileMap& map) {
    const PlanWarp toFile = map.warpToFile(terrain.bounds());
    // A grid may count its longitudes on past 180°.
    const double middle = grid.frame.placeOf(0.5 * Vec2(grid.columns, grid.rows)).x;
    const bool passesDateLine = map.isInDegrees() && middle > 180.0;
    sampleHeights(terrain, [&](const Vec2& place) {
        const Vec2 inFile = toFile(place);
        return heightScale *
               grid.heightAt(
                   {passesDateLine && inFile.x < 0.0 ? inFile.x + 360.0 : inFile.x, inFile.y});
    });
}

/// For a file that says nothing of where it lies: with the middle of its south-western pixel at the
/// origin.
GridFrame frameOfHeightMap(const glm::ivec2& size, SiteReading& reading) {
    const double gaps = std::max(size.x - 1, 1);
    const double cell =
        settleMapSize(mapWidthTopic, reading.options.mapWidth, gaps, reading.report) / gaps;
    return {cell * Vec2(-0.5, size.y - 0.5), {cell, 0.0}, {0.0, -cell}};
}

/// Its width is in metres, whatever unit is chosen for the site's other files.
PlacedRaster placeHeightMap(const glm::ivec2& size, SiteReading& reading) {
    reading.map.emplace();
    return placeRaster(frameOfHeightMap(size, reading), size, {}, reading);
}

double reliefOfHeightMap(SiteReading& reading) {
    return settleMapSize(mapReliefTopic, reading.options.mapRelief, usualMapRelief, reading.report);
}

} // namespace

Terrain groundFromEsriGrid(const HeightGrid& grid, SiteReading& reading) {
    Terrain terrain =
        blankGroundFor(placeRaster(grid.frame, {grid.columns, grid.rows}, {}, reading), reading);
    sampleGrid(terrain, grid, reading.map->metresPerHeightUnit(), *reading.map);
    return terrain;
}

Terrain groundFromRawHeights(HeightGrid grid, SiteReading& reading) {
    const PlacedRaster placed = placeHeightMap({grid.columns, grid.rows}, reading);
    grid.frame = placed.frame;
    Terrain terrain = blankGroundFor(placed, reading);
    sampleGrid(terrain, grid, reliefOfHeightMap(reading), *reading.map);
    return terrain;
}

Terrain groundFromRaster(const RasterInfo& raster, SiteReading& reading) {
    const bool isPng = isHeightMapFile(reading.path);
    if (raster.isPicture && raster.bands >= 3 && !isPng) {
        throw Error("it is a picture in colour, and holds no heights; import it as a plan image");
    }
    const bool isPlaced = raster.frame && !reading.options.mapWidth;
    const PlacedRaster placed =
        isPlaced ? placeRaster(*raster.frame, raster.size,
                               {.system = raster.system,
                                .heightUnit = lengthUnitSpelt(lowered(raster.heightUnit))},
                               reading)
                 : placeHeightMap(raster.size, reading);
    if (!raster.isPicture && raster.bands > 1) {
        reading.report.remarks.push_back(
            fmt::format("The heights are the first of its {} bands.", raster.bands));
    }
    Terrain terrain = blankGroundFor(placed, reading);

    // No finer than the ground can hold, twice over.
    PixelWindow window = placed.window;
    const int step = (std::max(window.size.x, window.size.y) - 1) / (2 * mostTerrainCells + 1) + 1;
    window.readSize = glm::max(window.size / step, 2);
    const bool holdsGreys = isPng || (!raster.frame && !raster.holdsFractions);
    const HeightGrid grid{
        window.readSize.x, window.readSize.y,
        reading.reader.ask(ReadRaster{pathForReader(reading.path), window,
                                      holdsGreys ? RasterValues::Greys : RasterValues::Heights}),
        window.frameWithin(placed.frame)};
    sampleGrid(terrain, grid,
               holdsGreys ? reliefOfHeightMap(reading) : reading.map->metresPerHeightUnit(),
               *reading.map);
    return terrain;
}

} // namespace camelback
