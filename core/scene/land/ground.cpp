#include "core/scene/land/ground.h"

#include "core/math/frame.h"
#include "core/math/noise.h"
#include "core/math/scalar.h"
#include "core/scene/geometry.h"

#include <queue>

#include <numeric>

namespace camelback {
namespace {

/// A quarter of what performance mode may draw.
constexpr std::size_t groundTriangles = 36'000;
/// Far enough beyond the terrain for haze to hide the edge.
constexpr double skirtWidth = 4500.0;
/// Beyond the terrain, hills of this size and height rise over this distance.
constexpr double farHillSize = 1100.0;
constexpr double farHillHeight = 90.0;
constexpr double farHillOnset = 1600.0;
constexpr double edgeFading = 400.0;
/// A facet that misses the terrain by 1 cm is as bad as one that is this many centimetres longer.
constexpr double missWeight = 40.0;
/// Nobody looks at the ground from nearer than this, on the whole.
constexpr double nearestView = 50.0;
constexpr double shortestFacet = 0.7;

} // namespace

/// The heights that the facets approach, and how much each facet needs halving.
class Ground::Shape {
public:
    Shape(const Terrain& terrain, const Waters& waters, const PlanBox& park,
          std::span<const Vec2> ride)
        : m_terrain(terrain), m_waters(waters), m_park(park), m_ride(ride),
          m_known{min(terrain.bounds().min, park.min), max(terrain.bounds().max, park.max)},
          m_level(std::accumulate(terrain.heights.begin(), terrain.heights.end(), 0.0) /
                  static_cast<double>(terrain.heights.size())) {}

    const PlanBox& known() const { return m_known; }

    Vec3 pointAt(const Vec2& place) const {
        const double beyond = distanceOutside(m_known, place);
        const double height = m_terrain.heightAt(place);
        if (beyond <= 0.0) {
            return atHeight(place, dugHeight(m_waters, atHeight(place, height)));
        }
        const double hills = farHillHeight * (0.4 + layeredNoise(0, place / farHillSize, 3));
        return atHeight(place, std::lerp(height, m_level, ease(beyond / edgeFading)) +
                                   hills * ease(beyond / farHillOnset));
    }

    double urgencyOf(const std::array<Vec3, 3>& corners) const {
        const Vec3 middle = 0.5 * (corners[1] + corners[2]);
        const double size = distance(inPlan(corners[1]), inPlan(corners[2]));
        if (size < shortestFacet) {
            return 0.0;
        }
        const double miss = std::max(missAt(middle), missAt(0.5 * (middle + corners[0])));
        const double away = std::max(viewDistance(inPlan(middle)) - 0.5 * size, 0.0);
        return (size + missWeight * miss) / (nearestView + away);
    }

private:
    double missAt(const Vec3& point) const { return std::abs(pointAt(inPlan(point)).y - point.y); }

    double viewDistance(const Vec2& place) const {
        const double fromRide = m_ride.empty() ? 0.0 : distanceToNearest(m_ride, place);
        return 0.5 * fromRide + 0.7 * distanceOutside(m_park, place);
    }

    const Terrain& m_terrain;
    const Waters& m_waters;
    PlanBox m_park;
    std::span<const Vec2> m_ride;
    PlanBox m_known;
    double m_level;
};

Ground::Ground(Shared<Terrain> terrain, const PlanBox& park, std::span<const Vec2> ride,
               Waters waters)
    : m_terrain(std::move(terrain)), m_park(park), m_waters(std::move(waters)) {
    const Shape shape(*m_terrain, m_waters, park, ride);
    const PlanBox& known = shape.known();
    const double reach = 0.5 * std::max(known.size().x, known.size().y) + skirtWidth;
    for (const Vec2& corner :
         camelback::cornersOf({known.centre() - reach, known.centre() + reach})) {
        m_points.push_back(shape.pointAt(corner));
    }
    m_facets = {{.apex = 0, .left = 3, .right = 1, .acrossBase = 1},
                {.apex = 2, .left = 1, .right = 3, .acrossBase = 0}};
    refine(shape);
}

void Ground::refine(const Shape& shape) {
    std::priority_queue<std::pair<double, int>> waiting;
    std::size_t queued = 0;
    // Each halving turns one triangle into two and adds two facets.
    while (m_facets.size() < 2 * groundTriangles) {
        for (; queued < m_facets.size(); ++queued) {
            waiting.emplace(shape.urgencyOf(cornersOf(m_facets[queued])), static_cast<int>(queued));
        }
        const int facet = waiting.top().second;
        waiting.pop();
        if (m_facets[facet].leftHalf < 0) {
            split(facet, shape);
        }
    }
}

/// Halves the facet together with the one across its base, so that no crack opens between them.
void Ground::split(int facet, const Shape& shape) {
    if (const int larger = m_facets[facet].acrossBase;
        larger >= 0 && m_facets[larger].acrossBase != facet) {
        split(larger, shape);
    }
    const auto middle = static_cast<std::uint32_t>(m_points.size());
    const Vec3 between = 0.5 * (m_points[m_facets[facet].left] + m_points[m_facets[facet].right]);
    m_points.push_back(shape.pointAt(inPlan(between)));

    const int halves = halve(facet, middle);
    if (const int partner = m_facets[facet].acrossBase; partner >= 0) {
        const int partnerHalves = halve(partner, middle);
        m_facets[halves].acrossRight = partnerHalves + 1;
        m_facets[halves + 1].acrossLeft = partnerHalves;
        m_facets[partnerHalves].acrossRight = halves + 1;
        m_facets[partnerHalves + 1].acrossLeft = halves;
    }
}

int Ground::halve(int facet, std::uint32_t middle) {
    const Facet whole = m_facets[facet];
    const int halves = static_cast<int>(m_facets.size());
    m_facets[facet].leftHalf = halves;
    m_facets.push_back({middle, whole.apex, whole.left, whole.acrossLeft, halves + 1, -1});
    m_facets.push_back({middle, whole.right, whole.apex, whole.acrossRight, -1, halves});
    for (const int half : {halves, halves + 1}) {
        if (m_facets[half].acrossBase < 0) {
            continue;
        }
        Facet& neighbour = m_facets[m_facets[half].acrossBase];
        for (int* link : {&neighbour.acrossBase, &neighbour.acrossLeft, &neighbour.acrossRight}) {
            *link = *link == facet ? half : *link;
        }
    }
    return halves;
}

std::array<Vec3, 3> Ground::cornersOf(const Facet& facet) const {
    return {m_points[facet.apex], m_points[facet.left], m_points[facet.right]};
}

const Ground::Facet& Ground::facetAt(const Vec2& place) const {
    const auto isNearer = [&](std::uint32_t point, std::uint32_t other) {
        const Vec2 first = inPlan(m_points[point]);
        const Vec2 second = inPlan(m_points[other]);
        return dot(2.0 * place - first - second, first - second) >= 0.0;
    };
    const Facet* facet = &m_facets[isNearer(m_facets[0].apex, m_facets[1].apex) ? 0 : 1];
    while (facet->leftHalf >= 0) {
        facet = &m_facets[facet->leftHalf + (isNearer(facet->left, facet->right) ? 0 : 1)];
    }
    return *facet;
}

double Ground::heightAt(const Vec2& place) const {
    const std::array<Vec3, 3> corners = cornersOf(facetAt(place));
    const Vec3 area = areaNormalOf(corners);
    return corners[0].y - dot(inPlan(area), place - inPlan(corners[0])) / area.y;
}

Vec3 Ground::normalAt(const Vec2& place) const {
    return normalize(areaNormalOf(cornersOf(facetAt(place))));
}

TriangleMesh Ground::mesh() const {
    TriangleMesh mesh{.points = m_points};
    for (const Facet& facet : m_facets) {
        if (facet.leftHalf < 0) {
            mesh.triangles.push_back({facet.apex, facet.left, facet.right});
        }
    }
    return mesh;
}

Range groundAround(const Ground& ground, const Vec2& place, double radius) {
    constexpr int probes = 8;
    Range heights{ground.heightAt(place), ground.heightAt(place)};
    for (int probe = 0; probe < probes; ++probe) {
        const double height =
            ground.heightAt(place + radius * inPlan(headingVector(2.0 * pi * probe / probes)));
        heights = {std::min(heights.from, height), std::max(heights.to, height)};
    }
    return heights;
}

} // namespace camelback
