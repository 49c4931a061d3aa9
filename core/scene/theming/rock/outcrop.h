#pragma once

#include "core/math/bounds.h"
#include "core/math/random.h"

#include <vector>

namespace camelback {

/// An angular mass of rock that rises from the ground: half an ellipsoid, cut by random planes.
class Outcrop {
public:
    Outcrop(const Vec3& foot, double radius, double height, Random& random);

    Bounds bounds() const;
    /// Negative inside.
    double distanceTo(const Vec3& point) const;

private:
    struct Facet {
        Vec3 normal;
        double offset = 0.0; ///< From the foot.
    };

    Vec3 m_foot;
    Vec3 m_reach; ///< No corner lies further from the foot, along each axis.
    std::vector<Facet> m_facets;
};

} // namespace camelback
