#pragma once

#include "core/math/polygon.h"
#include "core/math/scalar.h"

namespace camelback {

/// A smooth surface through scattered heights, which never leaves their range. It is a multilevel
/// B-spline approximation: each lattice, twice as fine as the last, takes up what those before it
/// missed. Time is linear in the points.
class ScatterSurface {
public:
    /// `points` are within `box`, and at least one. No lattice is finer than `finestCell`.
    ScatterSurface(std::span<const Vec3> points, const PlanBox& box, double finestCell);

    double heightAt(const Vec2& place) const;

private:
    struct Lattice {
        double cell = 0.0;
        std::size_t columns = 0;
        std::vector<double> heights;
    };

    /// Calls `visit` with the index and the weight of each of the 16 heights that shape `place`.
    template <typename Visit>
    void forEachWeight(const Lattice& lattice, const Vec2& place, const Visit& visit) const;
    double heightOn(const Lattice& lattice, const Vec2& place) const;
    Lattice latticeThrough(std::span<const Vec3> points, double cell) const;

    PlanBox m_box;
    Range m_heights;
    double m_mean = 0.0;
    std::vector<Lattice> m_lattices;
};

} // namespace camelback
