#pragma once

#include "core/generate/space/site_field.h"

namespace camelback {

/// The shortest ways in plan from one place to everywhere on a site, keeping off its edges.
class PlotRoutes {
public:
    /// Ways keep `berth` from the boundary where they can.
    PlotRoutes(const SiteField& field, const Vec2& origin, double berth);

    /// Places are numbered alike for any origin on one field.
    std::size_t placeCount() const { return m_lengths.size(); }
    Vec2 placeOf(std::size_t index) const;
    /// Infinite if there is no way.
    double lengthTo(std::size_t index) const { return m_lengths[index]; }
    /// From the origin.
    std::vector<Vec2> wayTo(std::size_t index) const;

private:
    Vec2 m_corner;
    double m_cell;
    std::size_t m_columns;
    std::vector<double> m_lengths;
    std::vector<std::size_t> m_previous;
};

/// Whether the outline has a notch deep enough to part it into arms.
bool hasArms(const Polygon& outline);

} // namespace camelback
