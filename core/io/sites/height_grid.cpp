#include "core/io/sites/height_grid.h"

#include "core/math/error.h"

#include <cmath>

namespace camelback {

double HeightGrid::heightAt(const Vec2& place) const {
    constexpr double leastKnownShare = 0.25;
    const Vec2 pixel = frame.pixelOf(place) - 0.5;
    const Vec2 first = glm::floor(pixel);
    double sum = 0.0;
    double known = 0.0;
    for (const Vec2& corner : {first, first + Vec2(1, 0), first + Vec2(0, 1), first + Vec2(1, 1)}) {
        if (!(corner.x >= 0.0 && corner.x < columns && corner.y >= 0.0 && corner.y < rows)) {
            continue;
        }
        const float height = heights[static_cast<std::size_t>(corner.y * columns + corner.x)];
        if (!std::isnan(height)) {
            const Vec2 nearness = 1.0 - glm::abs(pixel - corner);
            sum += nearness.x * nearness.y * height;
            known += nearness.x * nearness.y;
        }
    }
    return known >= leastKnownShare ? sum / known : std::numeric_limits<double>::quiet_NaN();
}

void HeightGrid::setSize(double columnCount, double rowCount) {
    if (columnCount < 2.0 || rowCount < 2.0 || columnCount * rowCount > mostHeights ||
        columnCount != std::floor(columnCount) || rowCount != std::floor(rowCount)) {
        throw Error("it has {:g} by {:g} heights; from 2 by 2 to {} in all can be read",
                    columnCount, rowCount, mostHeights);
    }
    columns = static_cast<int>(columnCount);
    rows = static_cast<int>(rowCount);
}

} // namespace camelback
