#pragma once

#include "core/math/polygon.h"

#include <functional>
#include <vector>

namespace camelback {

/// A slow, smooth mapping between two plans, tried on a lattice and bilinear between. Over a site,
/// a change of map grid is followed to well under a millimetre.
class PlanWarp {
public:
    using Mapping = std::function<std::vector<Vec2>(std::vector<Vec2>)>;

    PlanWarp(const PlanBox& box, const Mapping& mapping);

    /// NaN near a place that the mapping had none for. Beyond the box it carries on straight.
    Vec2 operator()(const Vec2& place) const;

    /// Round all that the box maps to. Throws `Error` if that is nothing.
    PlanBox mappedBounds() const;

private:
    Vec2 m_corner;
    Vec2 m_step;
    std::vector<Vec2> m_mapped;
};

} // namespace camelback
