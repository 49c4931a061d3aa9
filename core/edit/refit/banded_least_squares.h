#pragma once

#include <Eigen/Core>

#include <vector>

namespace camelback {

/// How many neighbouring unknowns a local residual may depend on.
constexpr Eigen::Index bandWidth = 30;
using BandSlopes = Eigen::Matrix<double, bandWidth, 1>;

/// How a residual changes with the unknowns from `first` on.
struct ResidualPart {
    Eigen::Index first = 0;
    BandSlopes slopes;
};

enum class Sides {
    Both,
    Above, ///< The residual counts only while it is positive.
};

/// A linear least-squares problem in which nearly every residual is local, so that the time to
/// solve it is linear in the unknowns. It is solved many times a drag, and Eigen's sparse Cholesky
/// factorisation has no faster way for a band.
class BandedLeastSquares {
public:
    /// At least `bandWidth` unknowns, each of which needs a `pull`.
    explicit BandedLeastSquares(Eigen::Index unknowns);

    void add(double value, const ResidualPart& part, Sides sides);
    /// A residual that ties distant unknowns together. Each costs a pass over the band.
    void add(double value, std::vector<ResidualPart> parts, Sides sides);
    /// Adds `stiffness` times the square of the unknown's distance from `towards`.
    void pull(Eigen::Index unknown, double stiffness, double towards);

    /// The unknowns that make the sum of squares least. They are not finite if there are none.
    Eigen::VectorXd solve() const;

private:
    /// Column `n` holds the lower triangle's column `n`, from the diagonal down.
    using Band = Eigen::Matrix<double, bandWidth, Eigen::Dynamic>;

    struct NormalEquations {
        Band band;
        Eigen::VectorXd gradient;

        void add(double value, const ResidualPart& part);
    };

    struct KeptResidual {
        double value = 0.0;
        std::vector<ResidualPart> parts;
        Sides sides = Sides::Both;

        bool countsAt(const Eigen::VectorXd& unknowns) const;
    };

    Eigen::VectorXd solveWith(const std::vector<bool>& counted) const;

    NormalEquations m_local; ///< Of the local residuals that always count.
    std::vector<KeptResidual> m_others;
};

} // namespace camelback
