#pragma once

#include "core/generate/brief.h"

#include <vector>

namespace camelback {

/// Where the heartline may run above one place.
struct Headroom {
    double floor = 0.0;   ///< The lowest height.
    double ceiling = 0.0; ///< The highest.
    double depth = 0.0;   ///< How far it may move in plan; negative where it may not be at all.
};

/// The site's ground, obstacles, boundary, keep-outs and ceiling, less the room that riders need,
/// on a grid that is quick to read. Obstacles are passed over or round, never under.
class SiteField {
public:
    /// Covers what of the site lies within `reach` of `centre` in X and Z.
    SiteField(const Brief& brief, const Vec2& centre, double reach);

    Headroom at(const Vec2& place) const;
    PlanBox bounds() const { return m_bounds; }

    /// How well a train low down at that speed, heading along the unit vector, can turn round
    /// before the boundary: 1 if it can, falling to 0 and below.
    double roomToTurn(const Vec2& place, const Vec2& heading, double speed, double maxG) const;

private:
    Vec2 placeOf(int column, int row) const { return m_bounds.min + m_cell * Vec2(column, row); }
    std::size_t indexOf(int column, int row) const {
        return static_cast<std::size_t>(row) * static_cast<std::size_t>(m_columns) +
               static_cast<std::size_t>(column);
    }
    void raiseOver(const TriangleMesh& mesh, double margin);

    PlanBox m_bounds;
    double m_cell = 1.0;
    int m_columns = 0;
    int m_rows = 0;
    std::vector<glm::vec3> m_cells; ///< Floor, ceiling and depth.
};

// Inline, as every step of every candidate asks.
inline Headroom SiteField::at(const Vec2& place) const {
    const Vec2 within = glm::clamp(place, m_bounds.min, m_bounds.max);
    const Vec2 grid = (within - m_bounds.min) * (1.0 / m_cell);
    const int column = std::clamp(static_cast<int>(grid.x), 0, m_columns - 2);
    const int row = std::clamp(static_cast<int>(grid.y), 0, m_rows - 2);
    const auto alongRow = [&](int atRow) {
        const std::size_t index = indexOf(column, atRow);
        return glm::mix(Vec3(m_cells[index]), Vec3(m_cells[index + 1]), grid.x - column);
    };
    const Vec3 cell = glm::mix(alongRow(row), alongRow(row + 1), grid.y - row);
    const Vec2 beyond = abs(place - within);
    return {cell.x, cell.y, cell.z - beyond.x - beyond.y};
}

/// The farthest from the heartline that a rider, or the track itself, reaches.
double reachFromHeart(const Brief& brief);

/// The middle of the roomiest part of the site, or the station's place if that is fixed.
Vec2 middleOfSite(const Brief& brief);

} // namespace camelback
