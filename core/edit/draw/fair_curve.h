#pragma once

#include "core/edit/draw/quintic_piece.h"

#include <optional>
#include <vector>

namespace camelback {

/// A value that a curve must have at `x`; its derivatives there are free unless given.
struct FairKnot {
    double x = 0.0;
    Vec3 value;
    std::optional<Vec3> slope;
    std::optional<Vec3> bend;
};

/// The curve through knots that bends least and changes its bend least, as a draughtsman's spline
/// does. `x` should run about as fast as metres. Its second derivative is continuous.
class FairCurve {
public:
    /// Takes at least two knots, whose `x` rises strictly.
    explicit FairCurve(const std::vector<FairKnot>& knots);

    /// The end pieces carry on beyond the knots.
    CurveState at(double x) const;

private:
    std::vector<double> m_starts;
    std::vector<QuinticPiece> m_pieces;
};

} // namespace camelback
