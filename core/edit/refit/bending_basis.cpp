#include "core/edit/refit/bending_basis.h"

namespace camelback {

BendingBasis::BendingBasis(const std::vector<double>& knots) {
    for (std::size_t beyond = degree; beyond > 0; --beyond) {
        m_knots.push_back(knots.front() - static_cast<double>(beyond));
    }
    m_knots.insert(m_knots.end(), knots.begin(), knots.end());
    for (std::size_t beyond = 1; beyond <= degree; ++beyond) {
        m_knots.push_back(knots.back() + static_cast<double>(beyond));
    }
}

Range BendingBasis::piece(std::size_t index) const {
    return {m_knots[index + degree], m_knots[index + degree + 1]};
}

Range BendingBasis::reachOf(std::size_t coefficient) const {
    return {m_knots[coefficient], m_knots[coefficient + degree + 1]};
}

std::size_t BendingBasis::pieceAt(double parameter) const {
    const auto second = m_knots.begin() + degree + 1;
    return static_cast<std::size_t>(
        std::upper_bound(second, m_knots.end() - degree - 1, parameter) - second);
}

BasisWeights BendingBasis::weightsAt(std::size_t piece, double parameter) const {
    const double first = std::min(std::floor(parameter), this->piece(piece).to - 1.0);
    const QuinticWeights value = valueWeights(parameter - first);
    const QuinticWeights slope = slopeWeights(parameter - first);
    const QuinticWeights bend = bendWeights(parameter - first);

    BasisWeights weights;
    for (std::size_t node = 0; node < QuinticLayout::order; ++node) {
        const QuinticWeights shares = nodeWeights(piece, first - 2.0 + static_cast<double>(node));
        for (std::size_t k = 0; k < QuinticLayout::order; ++k) {
            weights.value[k] += value[node] * shares[k];
            weights.slope[k] += slope[node] * shares[k];
            weights.bend[k] += bend[node] * shares[k];
        }
    }
    return weights;
}

QuinticWeights BendingBasis::nodeWeights(std::size_t piece, double parameter) const {
    // De Boor's recursion, with each level taken at one of the node's five inner knots, gives the
    // spline's blossom there: the Oslo algorithm.
    QuinticWeights weights{1.0};
    for (std::size_t level = 1; level <= degree; ++level) {
        const double at = parameter - 3.0 + static_cast<double>(level);
        double carried = 0.0;
        for (std::size_t k = 0; k < level; ++k) {
            const double from = m_knots[piece + degree + 1 + k - level];
            const double to = m_knots[piece + degree + 1 + k];
            const double share = weights[k] / (to - from);
            weights[k] = carried + (to - at) * share;
            carried = (at - from) * share;
        }
        weights[level] = carried;
    }
    return weights;
}

} // namespace camelback
