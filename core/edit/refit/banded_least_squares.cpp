#include "core/edit/refit/banded_least_squares.h"

#include <Eigen/Cholesky>

#include <utility>

namespace camelback {
namespace {

using Eigen::Index;
using BandMatrix = Eigen::Matrix<double, bandWidth, Eigen::Dynamic>;

/// Which one-sided residuals count is settled by solving again, at most this often. They may drop
/// out only in the first passes, so that the choice cannot go round in circles.
constexpr int mostPasses = 8;
constexpr int passesThatRelease = 4;

/// Adds `factor` times the tail of `column`, from `Offset` on, to the head of the column that
/// lies `Offset` after `first`, for every offset. Fixed sizes let the compiler unroll it all.
template <std::size_t... Offset>
void addOuterProduct(BandMatrix& band, Index first, const BandSlopes& column, double factor,
                     std::index_sequence<Offset...> /*offsets*/) {
    double* const target = band.col(first).data();
    ((Eigen::Map<Eigen::Matrix<double, bandWidth - Offset, 1>>(target + Offset * bandWidth) +=
      (factor * column[Offset]) * column.template tail<bandWidth - Offset>()),
     ...);
}

/// Adds `factor` times `column` times its transpose to the block that starts at `first`.
void addOuterProduct(BandMatrix& band, Index first, const BandSlopes& column, double factor) {
    addOuterProduct(band, first, column, factor, std::make_index_sequence<bandWidth>());
}

/// Replaces the band by its Cholesky factor, but for the padding of `bandWidth` at its end.
void factorise(BandMatrix& band) {
    for (Index index = 0; index + bandWidth < band.cols(); ++index) {
        const BandSlopes column = band.col(index) * (1.0 / std::sqrt(band(0, index)));
        addOuterProduct(band, index, column, -1.0);
        band.col(index) = column;
    }
}

/// Divides by the factor. `values` is 0 before `first`.
void substituteForwards(const BandMatrix& factor, Eigen::Ref<Eigen::VectorXd> values, Index first) {
    for (Index index = first; index + bandWidth < factor.cols(); ++index) {
        const double solved = values[index] / factor(0, index);
        values.segment<bandWidth>(index) -= solved * factor.col(index);
        values[index] = solved;
    }
}

/// Divides by the factor's transpose.
void substituteBackwards(const BandMatrix& factor, Eigen::VectorXd& values) {
    for (Index index = factor.cols() - bandWidth; index-- > 0;) {
        const double known =
            factor.col(index).tail<bandWidth - 1>().dot(values.segment<bandWidth - 1>(index + 1));
        values[index] = (values[index] - known) / factor(0, index);
    }
}

} // namespace

BandedLeastSquares::BandedLeastSquares(Index unknowns)
    : m_local{Band::Zero(bandWidth, unknowns + bandWidth),
              Eigen::VectorXd::Zero(unknowns + bandWidth)} {}

void BandedLeastSquares::add(double value, const ResidualPart& part, Sides sides) {
    if (sides == Sides::Both) {
        m_local.add(value, part);
    } else {
        m_others.push_back({value, {part}, sides});
    }
}

void BandedLeastSquares::add(double value, std::vector<ResidualPart> parts, Sides sides) {
    m_others.push_back({value, std::move(parts), sides});
}

void BandedLeastSquares::pull(Index unknown, double stiffness, double towards) {
    m_local.band(0, unknown) += stiffness;
    m_local.gradient[unknown] -= stiffness * towards;
}

Eigen::VectorXd BandedLeastSquares::solve() const {
    Eigen::VectorXd unknowns = Eigen::VectorXd::Zero(m_local.gradient.size());
    std::vector<bool> counted(m_others.size());
    for (int pass = 0; pass < mostPasses; ++pass) {
        bool changed = pass == 0;
        for (std::size_t index = 0; index < m_others.size(); ++index) {
            const bool counts =
                m_others[index].countsAt(unknowns) || (pass >= passesThatRelease && counted[index]);
            changed = changed || counts != counted[index];
            counted[index] = counts;
        }
        if (!changed) {
            break;
        }
        unknowns = solveWith(counted);
    }
    return unknowns.head(unknowns.size() - bandWidth);
}

Eigen::VectorXd BandedLeastSquares::solveWith(const std::vector<bool>& counted) const {
    NormalEquations equations = m_local;
    std::vector<const KeptResidual*> wide;
    for (std::size_t index = 0; index < m_others.size(); ++index) {
        const KeptResidual& residual = m_others[index];
        if (counted[index] && residual.parts.size() == 1) {
            equations.add(residual.value, residual.parts.front());
        } else if (counted[index]) {
            wide.push_back(&residual);
        }
    }
    factorise(equations.band);
    Eigen::VectorXd solution = -equations.gradient;
    substituteForwards(equations.band, solution, 0);

    // The wide residuals come in by Woodbury's identity.
    Eigen::MatrixXd columns = Eigen::MatrixXd::Zero(solution.size(), std::ssize(wide));
    Eigen::MatrixXd coupling = Eigen::MatrixXd::Identity(columns.cols(), columns.cols());
    Eigen::VectorXd left(columns.cols());
    for (Index index = 0; index < columns.cols(); ++index) {
        const KeptResidual& residual = *wide[static_cast<std::size_t>(index)];
        Index first = solution.size();
        for (const ResidualPart& part : residual.parts) {
            columns.col(index).segment<bandWidth>(part.first) += part.slopes;
            first = std::min(first, part.first);
        }
        substituteForwards(equations.band, columns.col(index), first);
        const Index count = solution.size() - first;
        for (Index other = 0; other <= index; ++other) {
            coupling(index, other) +=
                columns.col(index).tail(count).dot(columns.col(other).tail(count));
        }
        left[index] = residual.value + columns.col(index).dot(solution);
    }
    const Eigen::VectorXd pushes = coupling.llt().solve(left);
    for (Index index = 0; index < columns.cols(); ++index) {
        solution -= pushes[index] * columns.col(index);
    }
    substituteBackwards(equations.band, solution);
    return solution;
}

void BandedLeastSquares::NormalEquations::add(double value, const ResidualPart& part) {
    addOuterProduct(band, part.first, part.slopes, 1.0);
    gradient.segment<bandWidth>(part.first) += value * part.slopes;
}

bool BandedLeastSquares::KeptResidual::countsAt(const Eigen::VectorXd& unknowns) const {
    double reached = value;
    for (const ResidualPart& part : parts) {
        reached += part.slopes.dot(unknowns.segment<bandWidth>(part.first));
    }
    return sides == Sides::Both || reached > 0.0;
}

} // namespace camelback
