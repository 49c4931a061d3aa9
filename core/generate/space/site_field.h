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
    std::size_t indexOf(int column, int row) const;
    void raiseOver(const TriangleMesh& mesh, double margin);

    PlanBox m_bounds;
    double m_cell = 1.0;
    int m_columns = 0;
    int m_rows = 0;
    std::vector<glm::vec3> m_cells; ///< Floor, ceiling and depth.
};

/// The farthest from the heartline that a rider, or the track itself, reaches.
double reachFromHeart(const Brief& brief);

/// The middle of the roomiest part of the site, or the station's place if that is fixed.
Vec2 middleOfSite(const Brief& brief);

} // namespace camelback
