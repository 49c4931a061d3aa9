#pragma once

#include "core/math/polygon.h"

#include <optional>
#include <vector>

namespace camelback {

/// Ground heights on a square grid. Beyond the grid the edge's heights carry on.
struct Terrain {
    Vec2 origin;       ///< Where column 0, row 0 stands. Columns run along +X, rows along +Z.
    double cell = 1.0; ///< Between neighbouring heights.
    int columns = 0;   ///< At least 2, as is `rows`.
    int rows = 0;
    std::vector<float> heights; ///< Row by row.

    std::size_t indexOf(int column, int row) const {
        return static_cast<std::size_t>(row) * static_cast<std::size_t>(columns) +
               static_cast<std::size_t>(column);
    }
    Vec2 placeOf(int column, int row) const { return origin + cell * Vec2(column, row); }
    PlanBox bounds() const { return {origin, placeOf(columns - 1, rows - 1)}; }

    /// Bilinear between the grid's heights.
    double heightAt(const Vec2& place) const;
    Vec3 normalAt(const Vec2& place) const;

    bool operator==(const Terrain&) const = default;
};

Terrain flatTerrain(double height = 0.0);

/// Where `ray` first meets the ground, within `reach`.
std::optional<Vec3> intersect(const Terrain& terrain, const Ray& ray, double reach = 10'000.0);

} // namespace camelback
