#include "core/math/quintic.h"

#include "core/math/scalar.h"

namespace camelback {
namespace {

/// The uniform quintic B-spline's basis times 120: a row a power of t, a column a node.
constexpr std::array<QuinticWeights, QuinticLayout::order> basis{{{1, 26, 66, 26, 1, 0},
                                                                  {-5, -50, 0, 50, 5, 0},
                                                                  {10, 20, -60, 20, 10, 0},
                                                                  {-10, 20, 0, -20, 10, 0},
                                                                  {5, -20, 30, -20, 5, 0},
                                                                  {-1, 5, -10, 10, -5, 1}}};

template <std::size_t Derivative>
constexpr auto differentiatedBasis() {
    std::array<QuinticWeights, QuinticLayout::order - Derivative> rows{};
    for (std::size_t power = 0; power < rows.size(); ++power) {
        double factor = 1.0 / 120.0;
        for (std::size_t step = 1; step <= Derivative; ++step) {
            factor *= static_cast<double>(power + step);
        }
        for (std::size_t node = 0; node < QuinticLayout::order; ++node) {
            rows[power][node] = factor * basis[power + Derivative][node];
        }
    }
    return rows;
}

template <std::size_t Derivative>
QuinticWeights weightsAt(double t) {
    static constexpr auto rows = differentiatedBasis<Derivative>();
    QuinticWeights weights = rows.back();
    for (std::size_t power = rows.size() - 1; power-- > 0;) {
        for (std::size_t node = 0; node < QuinticLayout::order; ++node) {
            weights[node] = weights[node] * t + rows[power][node];
        }
    }
    return weights;
}

} // namespace

QuinticSpan spanAt(const QuinticLayout& layout, double u) {
    const auto spans = static_cast<double>(layout.spanCount());
    if (layout.closed && (u < 0.0 || u >= spans)) {
        u = wrap(u, spans);
    }
    const auto index = static_cast<std::size_t>(std::clamp(u, 0.0, spans - 1.0));
    QuinticSpan span{.t = u - static_cast<double>(index)};
    std::size_t node = layout.closed ? index + layout.nodeCount - 2 : index;
    for (std::size_t& slot : span.nodes) {
        node -= node >= layout.nodeCount ? layout.nodeCount : 0;
        slot = node++;
    }
    return span;
}

QuinticWeights valueWeights(double t) {
    return weightsAt<0>(t);
}

QuinticWeights slopeWeights(double t) {
    return weightsAt<1>(t);
}

QuinticWeights bendWeights(double t) {
    return weightsAt<2>(t);
}

} // namespace camelback
