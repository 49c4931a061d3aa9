#include "core/io/imports/site/placed_raster.h"

#include "core/io/maps/system_file.h"
#include "core/math/error.h"

#include <glm/common.hpp>

namespace camelback {
namespace {

/// Pixels finer than this, at coordinates that could be degrees, are in degrees: no one maps a site
/// to a centimetre.
constexpr double coarsestCellInDegrees = 0.01;

PlanBox boxRoundPixels(const GridFrame& frame, const PixelWindow& window) {
    Polygon corners = cornersOf({Vec2(window.first) + 0.5, Vec2(window.first + window.size) - 0.5});
    for (Vec2& corner : corners) {
        corner = frame.placeOf(corner);
        checkCoordinates(Vec3(corner, 0.0));
    }
    return boundsOf(corners);
}

MapClues withSystemJudged(MapClues clues, const GridFrame& frame, SiteReading& reading) {
    const bool namesNone = clues.system.empty() && !reading.options.coordinates.system &&
                           systemBeside(reading.path).empty();
    if (namesNone && length(frame.across) < coarsestCellInDegrees &&
        isOnTheGlobe(clues.extent.min)) {
        clues.system = gpsSystem;
        reading.report.remarks.emplace_back(
            "Its cells are so small that it was taken to be in degrees.");
    }
    return clues;
}

/// The pixels whose middles take in `box`.
PixelWindow windowOver(const PlanBox& box, const GridFrame& frame, const glm::ivec2& size) {
    constexpr double rounding = 1e-6;
    Polygon corners = cornersOf(box);
    for (Vec2& corner : corners) {
        corner = frame.pixelOf(corner) - 0.5;
    }
    const PlanBox pixels = boundsOf(corners);
    const Vec2 first = glm::clamp(glm::floor(pixels.min + rounding), Vec2(), Vec2(size - 2));
    const Vec2 last = glm::clamp(glm::ceil(pixels.max - rounding), first + 1.0, Vec2(size - 1));
    return {first, last - first + 1.0, last - first + 1.0};
}

} // namespace

PlacedRaster placeRaster(const GridFrame& frame, const glm::ivec2& size, MapClues clues,
                         SiteReading& reading) {
    if (std::min(size.x, size.y) < 2) {
        throw Error("it has {} by {} pixels, and needs 2 by 2 or more", size.x, size.y);
    }
    if (!std::isnormal(frame.pixelArea())) {
        throw Error("it gives its pixels no size");
    }
    PlacedRaster placed{frame, {{0, 0}, size, size}};
    clues.extent = boxRoundPixels(frame, placed.window);
    const FileMap& map =
        reading.map ? *reading.map : reading.settleMap(withSystemJudged(clues, frame, reading));
    placed.box = reading.cropped(map.warpToSite(clues.extent).mappedBounds());
    if (reading.options.crop) {
        placed.window = windowOver(map.warpToFile(placed.box).mappedBounds(), frame, size);
    }
    const Vec2 middle = frame.placeOf(Vec2(placed.window.first) + 0.5 * Vec2(placed.window.size));
    const std::vector<Vec2> onSite =
        map.toSite({middle, middle + frame.across, middle + frame.down});
    placed.across = onSite[1] - onSite[0];
    placed.down = onSite[2] - onSite[0];
    if (!std::isnormal(length(placed.across) * length(placed.down))) {
        throw Error("its middle has no place on the site's map");
    }
    return placed;
}

double settleMapSize(std::string_view topic, std::optional<double> chosen, double otherwise,
                     ImportReport& report) {
    report.settings.push_back({std::string(topic),
                               fmt::format("{:g} m", chosen.value_or(otherwise)),
                               chosen ? Basis::Chosen : Basis::Assumed});
    return chosen.value_or(otherwise);
}

} // namespace camelback
