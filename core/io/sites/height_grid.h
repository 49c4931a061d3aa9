#pragma once

#include "core/math/vec.h"

#include <string_view>
#include <vector>

namespace camelback {

/// Heights as a file holds them: rows from north to south, in its own units, NaN where it has none.
struct HeightGrid {
    static constexpr std::size_t mostHeights = 17'000'000; ///< Admits 4,097 by 4,097.

    int columns = 0; ///< At least 2, as is `rows`.
    int rows = 0;
    std::vector<float> heights;
    Vec2 southWest;      ///< East and north of the middle of that corner's cell.
    Vec2 cell{1.0, 1.0}; ///< Eastward and northward.

    Vec2 northEast() const { return southWest + cell * Vec2(columns - 1, rows - 1); }
    /// Bilinear between the heights that are known; NaN beyond the grid, or far from any.
    double heightAt(const Vec2& eastNorth) const;
    /// Sets the size. Throws `Error` if it is too small or too large.
    void setSize(double columnCount, double rowCount);
};

/// Whether decoded text starts with a key of an ESRI ASCII grid.
bool opensLikeEsriGrid(std::string_view text);

// The readers throw `Error`, naming the cause.

HeightGrid parseEsriGrid(std::string_view text);

/// A PNG image, or a square of bare 16-bit little-endian values. Black is 0 and white is 1.
HeightGrid parseHeightMap(std::string_view bytes);

} // namespace camelback
