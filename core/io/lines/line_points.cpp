#include "core/io/lines/line_points.h"

#include "core/io/map_grid.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

namespace camelback {
namespace {

/// Projecting a million points takes a second, so those that may fail are tried first.
void checkOutermost(const std::vector<Vec3>& points, const MapGrid& grid) {
    for (const int axis : {0, 1}) {
        const auto [least, most] =
            std::ranges::minmax(points, {}, [axis](const Vec3& point) { return point[axis]; });
        grid.eastNorthOf({least.x, least.y});
        grid.eastNorthOf({most.x, most.y});
    }
}

} // namespace

void checkPointCount(std::size_t count) {
    if (count > mostLinePoints) {
        throw Error("it has more than the {} points that can be read", mostLinePoints);
    }
}

void projectFromDegrees(LineFile& file) {
    file.unit = LengthUnit::Metres;
    file.up = UpAxis::Z;
    const std::vector<Vec3> points = allPointsOf(file);
    if (points.empty()) {
        return;
    }
    const MapGrid grid({points.front().x, points.front().y});
    checkOutermost(points, grid);
    forEachPoint(file, [&grid](Vec3& point) {
        point = Vec3(grid.eastNorthOf({point.x, point.y}), point.z);
    });
    file.mapZone = grid.zoneName();
}

std::string lineNameFrom(std::string_view text) {
    return std::string(cutTo(longestLineName, text));
}

} // namespace camelback
