#pragma once

#include "core/math/quintic.h"
#include "core/math/scalar.h"

#include <vector>

namespace camelback {

/// The weights of six neighbouring coefficients in a spline's value and first two derivatives.
struct BasisWeights {
    QuinticWeights value{};
    QuinticWeights slope{};
    QuinticWeights bend{};
};

/// The splines by which a track can be bent: quintics in the track's own parameter, with a knot at
/// only some of its nodes. Each is also a spline of the track's kind, so adding one to the nodes is
/// exact, and what it does not reach does not move at all.
///
/// Piece `n` lies between knots `n` and `n + 1`, and depends on coefficients `n` to `n + 5`.
class BendingBasis {
public:
    /// At least two `knots`, which are whole numbers and rise.
    explicit BendingBasis(const std::vector<double>& knots);

    std::size_t pieceCount() const { return m_knots.size() - 2 * degree - 1; }
    std::size_t coefficientCount() const { return pieceCount() + degree; }
    Range piece(std::size_t index) const;
    /// The parameters that a coefficient has any effect on.
    Range reachOf(std::size_t coefficient) const;
    /// The end pieces carry on beyond the knots.
    std::size_t pieceAt(double parameter) const;

    BasisWeights weightsAt(std::size_t piece, double parameter) const;
    /// The weights of the piece's coefficients in the track's node at `parameter`.
    QuinticWeights nodeWeights(std::size_t piece, double parameter) const;

private:
    static constexpr std::size_t degree = QuinticLayout::order - 1;

    std::vector<double> m_knots; ///< With `degree` more beyond each end.
};

} // namespace camelback
