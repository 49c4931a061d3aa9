#pragma once

#include "core/site/terrain.h"

#include <algorithm>
#include <cmath>

namespace camelback {

/// Calls `visit(column, row)` for each of the grid's heights within the square that reaches `reach`
/// each way from `centre`.
template <typename Visit>
void forHeightsNear(const Terrain& terrain, const Vec2& centre, double reach, Visit visit) {
    const Vec2 count(terrain.columns, terrain.rows);
    const Vec2 first =
        clamp(ceil((centre - reach - terrain.origin) / terrain.cell), Vec2(0), count);
    const Vec2 end =
        clamp(floor((centre + reach - terrain.origin) / terrain.cell) + 1.0, Vec2(0), count);
    for (int row = static_cast<int>(first.y); row < static_cast<int>(end.y); ++row) {
        for (int column = static_cast<int>(first.x); column < static_cast<int>(end.x); ++column) {
            visit(column, row);
        }
    }
}

} // namespace camelback
