#pragma once

#include "core/edit/refit/bending_basis.h"
#include "core/physics/ride.h"

#include <span>

namespace camelback {

/// Each of the basis's coefficients has these unknowns: a move along X, Y and Z, a roll, and a
/// change in the train's energy, as a height.
constexpr std::size_t unknownsPerCoefficient = 5;
constexpr std::size_t rollUnknown = 3;
constexpr std::size_t energyUnknown = 4;

/// The ways in which one track may be bent, and the spots at which it is watched: one at each knot
/// of the basis, and one midway between. A circuit is cut open where its lap starts.
class Lattice {
public:
    /// The weights at a piece's start, middle and end. What is held still has no weight in `shape`.
    struct PieceWeights {
        std::array<BasisWeights, 3> shape;
        std::array<QuinticWeights, 3> energy;
    };

    /// Knots lie a moment of `ride` apart, and closer within `detailed`. The station, the start and
    /// `pins` are held still.
    Lattice(const TrackPath& path, const Ride& ride, std::span<const Range> pins,
            std::span<const Range> detailed);

    std::size_t pieceCount() const { return m_pieces.size(); }
    std::size_t coefficientCount() const { return m_basis.coefficientCount(); }
    std::size_t spotCount() const { return 2 * pieceCount() + 1; }
    double parameterOf(std::size_t spot) const;
    /// The piece that holds the spot and the next one.
    std::size_t pieceOf(std::size_t spot) const { return std::min(spot / 2, pieceCount() - 1); }
    const PieceWeights& weightsOf(std::size_t piece) const { return m_pieces[piece]; }

    /// Moves and rolls the nodes of `track` by `unknowns`. Its zones are left as they are.
    void bend(Track& track, std::span<const double> unknowns) const;

private:
    struct NodeWeights {
        std::size_t piece = 0;
        QuinticWeights weights{};
    };

    BendingBasis m_basis;
    std::vector<PieceWeights> m_pieces;
    std::vector<NodeWeights> m_nodes;
};

} // namespace camelback
