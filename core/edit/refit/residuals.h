#pragma once

#include "core/edit/refit/bent_track.h"

namespace camelback {

/// How far a bent track is from its aims. Each residual is a miss in units of what would just be
/// noticed, and the cost is the sum of their squares.
struct Residuals {
    const RefitBasis& basis;
    const Calibration& calibration;
    const Aims& aims;

    double costOf(const BentTrack& bent) const;
    /// The change of the unknowns that would make the cost least, were the residuals linear.
    std::vector<double> stepFrom(const BentTrack& bent) const;
    /// What the goal's quantity is now.
    double reached(const SpotGoal& goal, const BentTrack& bent) const;
};

} // namespace camelback
