#pragma once

#include "core/io/sites/grid_frame.h"

#include <string_view>
#include <vector>

namespace camelback {

/// Heights as a file holds them: row by row, in its own units, NaN where it has none.
struct HeightGrid {
    static constexpr std::size_t mostHeights = 17'000'000; ///< Admits 4,097 by 4,097.

    int columns = 0; ///< At least 2, as is `rows`.
    int rows = 0;
    std::vector<float> heights;
    GridFrame frame;

    /// Bilinear between the heights that are known; NaN beyond the grid, or far from any.
    double heightAt(const Vec2& place) const;

    /// Sets the size. Throws `Error` if it is too small or too large.
    void setSize(double columnCount, double rowCount);
};

/// Whether decoded text starts with a key of an ESRI ASCII grid.
bool opensLikeEsriGrid(std::string_view text);

// The readers throw `Error`, naming the cause.

HeightGrid parseEsriGrid(std::string_view text);

/// A square of bare 16-bit little-endian values. Black is 0 and white is 1.
HeightGrid parseRawHeights(std::string_view bytes);

} // namespace camelback
