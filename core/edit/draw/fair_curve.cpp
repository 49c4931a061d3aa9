#include "core/edit/draw/fair_curve.h"

#include <Eigen/SparseCholesky>

#include <algorithm>

namespace camelback {

namespace {

/// Changes of bend are spread over about this length, as a transition between turns is.
constexpr double easementLength = 10.0;
constexpr int statesPerKnot = 3;
constexpr int statesPerPiece = 2 * statesPerKnot;

using PieceEnergy = Eigen::Matrix<double, statesPerPiece, statesPerPiece>;

/// The piece in which state `index` (value, slope, bend at the start, then the end) alone is 1.
QuinticPiece basisPiece(int index, double size) {
    const auto unit = [&](int state) { return Vec3(state == index ? 1.0 : 0.0); };
    return {{unit(0), unit(1), unit(2)}, {unit(3), unit(4), unit(5)}, size};
}

PieceEnergy energyOfPiece(double size) {
    // Four-point Gauss-Legendre on [0, 1], which is exact for these polynomials.
    constexpr std::array<std::pair<double, double>, 4> gauss{
        {{0.0694318442029737, 0.1739274225687269},
         {0.3300094782075719, 0.3260725774312731},
         {0.6699905217924281, 0.3260725774312731},
         {0.9305681557970263, 0.1739274225687269}}};
    PieceEnergy energy = PieceEnergy::Zero();
    for (const auto& [share, weight] : gauss) {
        Eigen::Matrix<double, statesPerPiece, 2> strain;
        for (int state = 0; state < statesPerPiece; ++state) {
            const QuinticPiece basis = basisPiece(state, size);
            strain(state, 0) = basis.bend(share * size).x;
            strain(state, 1) = easementLength * basis.jerk(share * size).x;
        }
        energy += weight * size * strain * strain.transpose();
    }
    return energy;
}

/// Every knot's value, slope and bend in turn.
std::vector<Vec3> solveStates(const std::vector<FairKnot>& knots) {
    std::vector<std::optional<Vec3>> given;
    for (const FairKnot& knot : knots) {
        given.insert(given.end(), {knot.value, knot.slope, knot.bend});
    }
    const auto count = static_cast<int>(given.size());
    const auto givenAt = [&](int state) { return given[static_cast<std::size_t>(state)]; };
    const auto asRow = [](const Vec3& v) { return Eigen::RowVector3d(v.x, v.y, v.z); };

    std::vector<Eigen::Triplet<double>> entries;
    Eigen::MatrixXd known = Eigen::MatrixXd::Zero(count, 3);
    for (std::size_t piece = 0; piece + 1 < knots.size(); ++piece) {
        const PieceEnergy energy = energyOfPiece(knots[piece + 1].x - knots[piece].x);
        const int first = static_cast<int>(piece) * statesPerKnot;
        for (int entry = 0; entry < statesPerPiece * statesPerPiece; ++entry) {
            const int row = first + entry / statesPerPiece;
            const int column = first + entry % statesPerPiece;
            if (const std::optional<Vec3> value = givenAt(column)) {
                known.row(row) -= energy(entry) * asRow(*value);
            } else if (!givenAt(row)) {
                entries.emplace_back(row, column, energy(entry));
            }
        }
    }
    for (int state = 0; state < count; ++state) {
        if (const std::optional<Vec3> value = givenAt(state)) {
            entries.emplace_back(state, state, 1.0);
            known.row(state) = asRow(*value);
        }
    }
    Eigen::SparseMatrix<double> system(count, count);
    system.setFromTriplets(entries.begin(), entries.end());
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>, Eigen::Lower,
                                Eigen::NaturalOrdering<int>>
        solver(system);
    const Eigen::MatrixXd solved = solver.solve(known);

    std::vector<Vec3> states;
    states.reserve(given.size());
    for (int state = 0; state < count; ++state) {
        states.emplace_back(solved(state, 0), solved(state, 1), solved(state, 2));
    }
    return states;
}

} // namespace

FairCurve::FairCurve(const std::vector<FairKnot>& knots) {
    const std::vector<Vec3> states = solveStates(knots);
    const auto stateOf = [&](std::size_t knot) {
        const std::size_t first = knot * statesPerKnot;
        return CurveState{states[first], states[first + 1], states[first + 2]};
    };
    for (std::size_t knot = 0; knot + 1 < knots.size(); ++knot) {
        m_starts.push_back(knots[knot].x);
        m_pieces.emplace_back(stateOf(knot), stateOf(knot + 1), knots[knot + 1].x - knots[knot].x);
    }
}

CurveState FairCurve::at(double x) const {
    const auto after = std::upper_bound(m_starts.begin() + 1, m_starts.end(), x);
    const auto index = static_cast<std::size_t>(after - m_starts.begin()) - 1;
    const QuinticPiece& piece = m_pieces[index];
    x -= m_starts[index];
    return {piece.value(x), piece.slope(x), piece.bend(x)};
}

} // namespace camelback
