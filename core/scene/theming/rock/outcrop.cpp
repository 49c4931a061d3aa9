#include "core/scene/theming/rock/outcrop.h"

#include "core/math/frame.h"
#include "core/math/scalar.h"

namespace camelback {
namespace {

/// A ring of facets around an outcrop.
struct FacetTier {
    int count;
    Range slopesDeg; ///< Of their normals, above the level.
};

constexpr std::array<FacetTier, 3> facetTiers{
    {{6, {4.0, 16.0}}, {4, {22.0, 48.0}}, {1, {66.0, 82.0}}}};
/// Corners between facets stand out beyond the ellipsoid by up to this factor.
constexpr double cornerReach = 1.25;

} // namespace

Outcrop::Outcrop(const Vec3& foot, double radius, double height, Random& random)
    : m_foot(foot), m_reach(cornerReach * Vec3(radius, height, radius)) {
    for (const FacetTier& tier : facetTiers) {
        const double start = random.uniform(0.0, 2.0 * pi);
        for (int facet = 0; facet < tier.count; ++facet) {
            const double heading =
                start + 2.0 * pi * (facet + random.uniform(-0.25, 0.25)) / tier.count;
            const double slope = radians(random.uniform(tier.slopesDeg.from, tier.slopesDeg.to));
            const Vec3 normal =
                headingVector(heading) * std::cos(slope) + worldUp * std::sin(slope);
            const double tangent = length(normal * Vec3(radius, height, radius));
            m_facets.push_back({normal, tangent * random.uniform(0.85, 1.0)});
        }
    }
}

Bounds Outcrop::bounds() const {
    return {m_foot - Vec3(m_reach.x, 1.0, m_reach.z), m_foot + m_reach};
}

double Outcrop::distanceTo(const Vec3& point) const {
    const Vec3 offset = point - m_foot;
    double distance = std::max(length(inPlan(offset)) - m_reach.x, offset.y - m_reach.y);
    for (const Facet& facet : m_facets) {
        distance = std::max(distance, dot(offset, facet.normal) - facet.offset);
    }
    return distance;
}

} // namespace camelback
