#include "core/io/maps/site_grid.h"

#include "core/io/coordinates.h"
#include "core/io/reader/reader_process.h"
#include "core/math/error.h"
#include "core/math/scalar.h"
#include "core/project/survey.h"

#include <glm/common.hpp>

#include <algorithm>

namespace camelback {
namespace {

/// UTM is 0.1 % out at the edge of a zone, and national grids stay within about as much.
constexpr double worstGridScale = 0.0015;
/// Between a grid's north and true north.
constexpr double worstGridTurn = radians(12.0);
/// A file that comes this near the site's origin is put on the site's grid.
constexpr double siteGridReach = 50'000.0;

/// With the wider zones of Norway and Svalbard, and the polar grids.
std::string utmSystemAt(const Vec2& lonLat) {
    constexpr int northernCodes = 32'600;
    constexpr int southernCodes = 32'700;
    constexpr int polarZone = 61;
    const int longitude = static_cast<int>(std::floor(wrap(lonLat.x + 180.0, 360.0))) - 180;
    int zone = (longitude + 186) / 6;
    if (lonLat.y >= 84.0 || lonLat.y < -80.0) {
        zone = polarZone;
    } else if (lonLat.y >= 56.0 && lonLat.y < 64.0 && zone == 31 && longitude >= 3) {
        zone = 32;
    } else if (lonLat.y >= 72.0 && longitude >= 0 && longitude < 42) {
        zone = 2 * ((longitude + 183) / 12) + 1;
    }
    return fmt::format("EPSG:{}", (lonLat.y >= 0.0 ? northernCodes : southernCodes) + zone);
}

/// Metres east and north of a small step in degrees, on the WGS 84 ellipsoid.
Vec2 metresBetween(const Vec2& from, const Vec2& to) {
    constexpr double equatorRadius = 6'378'137.0;
    constexpr double eccentricitySquared = 0.00669438;
    const double squeeze = 1.0 - eccentricitySquared * square(std::sin(radians(from.y)));
    const double radius = equatorRadius / std::sqrt(squeeze);
    return {radius * std::cos(radians(from.y)) * wrapAngle(radians(to.x - from.x)),
            radius * (1.0 - eccentricitySquared) / squeeze * radians(to.y - from.y)};
}

/// `step` is on the ground, of what the grid calls one metre towards `way`.
bool isTrueStep(const Vec2& step, const Vec2& way) {
    return std::abs(length(step) - 1.0) < worstGridScale &&
           dot(step, way) > std::cos(worstGridTurn);
}

bool comesNear(const Vec3& origin, const SystemInfo& grid, const SystemInfo& own,
               const PlanBox& extent, ReaderProcess& reader) {
    std::vector<Vec2> corners =
        reader.ask(TransformPlaces{own.definition, grid.definition, cornersOf(extent)}).places;
    std::erase_if(corners, [](const Vec2& corner) { return std::isnan(corner.x); });
    if (corners.empty()) {
        return false;
    }
    const PlanBox box = boundsOf(corners);
    const Vec2 place = Vec2(origin.x, -origin.z) / grid.metresPerUnit;
    return distance(place, glm::clamp(place, box.min, box.max)) * grid.metresPerUnit <
           siteGridReach;
}

} // namespace

SystemInfo siteGridFor(const SystemInfo& own, const PlanBox& extent, const Survey& survey,
                       ReaderProcess& reader) {
    const auto fitsSite = [&](const SystemInfo& grid) {
        return survey.origin && comesNear(*survey.origin, grid, own, extent, reader);
    };
    if (survey.system) {
        if (SystemInfo grid = reader.ask(DescribeSystem{survey.system->definition});
            fitsSite(grid)) {
            return grid;
        }
    }
    const Vec2 middle = extent.centre();
    const double metre = 1.0 / own.metresPerUnit;
    const std::vector<Vec2> onGlobe =
        reader
            .ask(TransformPlaces{own.definition,
                                 std::string(gpsSystem),
                                 {middle, middle + Vec2(metre, 0.0), middle + Vec2(0.0, metre)}})
            .places;
    if (!isOnTheGlobe(onGlobe[0])) {
        throw Error("its coordinates, about {:.6g} and {:.6g}, are not on the map of {}", middle.x,
                    middle.y, own.name);
    }
    const bool isTrue = own.kind == SystemKind::Grid &&
                        isTrueStep(metresBetween(onGlobe[0], onGlobe[1]), {1.0, 0.0}) &&
                        isTrueStep(metresBetween(onGlobe[0], onGlobe[2]), {0.0, 1.0});
    if (isTrue && (!survey.origin || fitsSite(own))) {
        return own;
    }
    // A site whose files named no system may be on either grid.
    const SystemInfo utm = reader.ask(DescribeSystem{utmSystemAt(onGlobe[0])});
    return isTrue && !fitsSite(utm) ? own : utm;
}

} // namespace camelback
