#include "core/io/lines/line_points.h"

#include "core/io/no_data.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <algorithm>

namespace camelback {
namespace {

using PointTest = std::function<bool(const Vec3&)>;

/// Real heights do not jump this far, in any unit, to a mark for no data.
constexpr double gapToMarks = 100.0;
/// Where no other point comes this near to sea level, a GPS height of exactly 0 is none.
constexpr double gapToSeaLevel = 10.0;

template <typename Item>
void keepWhere(std::vector<Item>& items, const std::vector<bool>& kept) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (kept[i]) {
            items[count++] = items[i];
        }
    }
    items.resize(count);
}

std::size_t dropPoints(LineFile& file, const PointTest& isDropped) {
    std::size_t count = std::erase_if(file.loosePoints, isDropped);
    for (Polyline& line : file.lines) {
        std::vector<bool> kept(line.points.size());
        std::transform(line.points.begin(), line.points.end(), kept.begin(),
                       std::not_fn(isDropped));
        count += static_cast<std::size_t>(std::count(kept.begin(), kept.end(), false));
        keepWhere(line.points, kept);
        keepWhere(line.ups, kept);
        keepWhere(line.rights, kept);
        keepWhere(line.banks, kept);
        keepWhere(line.orientations, kept);
        keepWhere(line.fileLines, kept);
    }
    return count;
}

void dropMarkedHeights(LineFile& file, int axis) {
    double lowest = std::numeric_limits<double>::infinity();
    double highestMark = -lowest;
    const auto isMarked = [axis](const Vec3& point) {
        return point[axis] < 0.0 && marksNoData(point[axis]);
    };
    forEachPoint(file, [&](const Vec3& point) {
        if (isMarked(point)) {
            highestMark = std::max(highestMark, point[axis]);
        } else {
            lowest = std::min(lowest, point[axis]);
        }
    });
    if (std::isfinite(lowest) && std::isfinite(highestMark) && lowest > highestMark + gapToMarks) {
        file.omissions.add(fmt::format("point with {:g} for a height", highestMark),
                           dropPoints(file, isMarked));
    }
}

void dropUnfixedPoints(LineFile& file) {
    const auto isAtZero = [](const Vec3& point) { return point.x == 0.0 && point.y == 0.0; };
    if (std::ranges::any_of(allPointsOf(file),
                            [](const Vec3& point) { return std::hypot(point.x, point.y) > 1.0; })) {
        file.omissions.add("point without a GPS fix", dropPoints(file, isAtZero));
    }
    for (Polyline& line : file.lines) {
        const auto lacksHeight = [](const Vec3& point) { return point.z == 0.0; };
        const auto isNearSeaLevel = [](const Vec3& point) {
            return point.z != 0.0 && std::abs(point.z) < gapToSeaLevel;
        };
        if (!line.aboveGround &&
            2 * std::ranges::count_if(line.points, lacksHeight) < std::ssize(line.points) &&
            std::ranges::none_of(line.points, isNearSeaLevel)) {
            LineFile alone{.lines = {line}};
            file.omissions.add("point without a height", dropPoints(alone, lacksHeight));
            line = std::move(alone.lines.front());
        }
    }
}

} // namespace

void checkPointCount(std::size_t count) {
    if (count > mostLinePoints) {
        throw Error("it has more than the {} points that can be read", mostLinePoints);
    }
}

void markAsDegrees(LineFile& file) {
    file.system = gpsSystem;
    file.unit = file.unit.value_or(LengthUnit::Metres);
    file.up = UpAxis::Z;
    forEachPoint(file, [](const Vec3& point) {
        if (!isOnTheGlobe({point.x, point.y})) {
            throw Error("latitude {}, longitude {} is not on the globe", point.y, point.x);
        }
    });
}

void dropPointsWithoutData(LineFile& file) {
    if (file.up != UpAxis::Y) {
        dropMarkedHeights(file, 2);
    }
    if (file.up != UpAxis::Z) {
        dropMarkedHeights(file, 1);
    }
    if (file.system == gpsSystem) {
        dropUnfixedPoints(file);
    }
}

std::string lineNameFrom(std::string_view text) {
    return std::string(cutTo(longestLineName, text));
}

} // namespace camelback
