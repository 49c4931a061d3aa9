#pragma once

#include "core/math/vec.h"

#include <array>
#include <cstddef>
#include <span>
#include <vector>

namespace camelback {

/// The shape of a uniform quintic B-spline, whose parameter `u` rises by 1 a span. Each span
/// depends on six neighbouring nodes, so a change to some nodes leaves the rest of the curve alone.
struct QuinticLayout {
    static constexpr std::size_t order = 6;

    std::size_t nodeCount = 0; ///< At least `order`.
    bool closed = false;

    /// The layout that has that many spans.
    static QuinticLayout ofSpans(std::size_t spans, bool closed) {
        return {closed ? spans : spans + (order - 1), closed};
    }

    std::size_t spanCount() const { return closed ? nodeCount : nodeCount - (order - 1); }
    /// The parameter at which `node` pulls hardest. An open spline has two nodes beyond each end.
    double parameterOf(std::size_t node) const {
        return static_cast<double>(node) - (closed ? 0.0 : 2.0);
    }
};

using QuinticWeights = std::array<double, QuinticLayout::order>;

/// The nodes that shape the curve at some parameter, and how far through their span it lies.
struct QuinticSpan {
    std::array<std::size_t, QuinticLayout::order> nodes{};
    double t = 0.0;
};

/// `u` wraps on a closed spline; on an open one the end spans carry on.
QuinticSpan spanAt(const QuinticLayout& layout, double u);

/// The weights of a span's nodes in the curve's value, and in its first and second derivative.
QuinticWeights valueWeights(double t);
QuinticWeights slopeWeights(double t);
QuinticWeights bendWeights(double t);

/// The weighted sum of a span's nodes.
inline Vec3 weigh(std::span<const Vec3> nodes, const QuinticSpan& span,
                  const QuinticWeights& weights) {
    Vec3 sum{0.0};
    for (std::size_t k = 0; k < QuinticLayout::order; ++k) {
        sum += nodes[span.nodes[k]] * weights[k];
    }
    return sum;
}

} // namespace camelback
