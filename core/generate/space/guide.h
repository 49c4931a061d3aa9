#pragma once

#include "core/math/polygon.h"

namespace camelback {

/// A line in plan for a free ride to follow, from its start to its goal. The ride chases a lead
/// that keeps a set reach ahead of it, so it may weave and circle, but not cut the line short.
class Guide {
public:
    Guide() = default;
    Guide(std::vector<Vec2> corners, double reach);

    bool empty() const { return m_corners.empty(); }
    double length() const { return empty() ? 0.0 : m_distances.back(); }
    Vec2 at(double distance) const;

    /// How far along the lead is once a ride, whose lead was at `lead`, has come to `place`.
    double leadAfter(double lead, const Vec2& place) const;
    /// How far `place` lies beside the stretch behind the lead, in reaches beyond what is free.
    double strayOf(double lead, const Vec2& place) const;
    /// The length still to cover from `place`.
    double wayLeft(double lead, const Vec2& place) const;

private:
    std::vector<Vec2> m_corners;
    std::vector<double> m_distances;
    double m_reach = 1.0;
};

/// From the first corner of `loop` all the way round to it again.
Guide guideRound(const Polygon& loop);

} // namespace camelback
