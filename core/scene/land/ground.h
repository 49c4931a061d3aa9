#pragma once

#include "core/math/scalar.h"
#include "core/math/triangle_mesh.h"
#include "core/scene/land/water.h"
#include "core/site/terrain.h"

#include <array>
#include <span>
#include <vector>

namespace camelback {

/// The ground as it is drawn: right triangles, halved until a budget is spent where they are
/// largest and least true as seen from the ride. They reach kilometres beyond the terrain, into
/// distant hills. Things stand on this rather than on the terrain, so that none floats.
class Ground {
public:
    /// `park` is where things will stand, and `ride` holds places along the track, if there is one.
    Ground(Shared<Terrain> terrain, const PlanBox& park, std::span<const Vec2> ride,
           Waters waters = {});

    const PlanBox& park() const { return m_park; }
    /// What the facets approach. Unlike them, it does not change with the ride far from an edit.
    const Terrain& terrain() const { return *m_terrain; }
    /// The ponds among them have been dug out.
    const Waters& waters() const { return m_waters; }

    double heightAt(const Vec2& place) const;
    Vec3 pointAt(const Vec2& place) const { return atHeight(place, heightAt(place)); }
    Vec3 normalAt(const Vec2& place) const;

    TriangleMesh mesh() const;

private:
    /// A triangle with its right angle at `apex`, and the facets across its three sides.
    struct Facet {
        std::uint32_t apex = 0;
        std::uint32_t left = 0;
        std::uint32_t right = 0;
        int acrossBase = -1;
        int acrossLeft = -1;
        int acrossRight = -1;
        int leftHalf = -1; ///< The right half follows it.
    };
    class Shape;

    void refine(const Shape& shape);
    void split(int facet, const Shape& shape);
    int halve(int facet, std::uint32_t middle);
    std::array<Vec3, 3> cornersOf(const Facet& facet) const;
    const Facet& facetAt(const Vec2& place) const;

    Shared<Terrain> m_terrain;
    PlanBox m_park;
    Waters m_waters;
    std::vector<Vec3> m_points;
    std::vector<Facet> m_facets;
};

/// The lowest and highest ground within about `radius` of `place`.
Range groundAround(const Ground& ground, const Vec2& place, double radius);

} // namespace camelback
