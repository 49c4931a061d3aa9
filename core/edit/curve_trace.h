#pragma once

#include "core/edit/force_span.h"
#include "core/math/frame.h"
#include "core/physics/ride.h"

#include <vector>

namespace camelback {

/// What a real train's speed does in one step of a trace, beyond what a lone rider's would: the
/// other cars pull on it, and so do drives.
struct SpeedCorrection {
    double acceleration = 0.0;
    bool isWhole = false; ///< A chain or tyres hold the speed, whatever the slope.
};

/// A rider's way through force curves, at even steps of time.
struct CurveTrace {
    std::vector<Pose> poses;
    std::vector<double> speeds;
    Vec3 endCurvature;
    double endTwist = 0.0;
    /// When the speed first fell too low to steer by; the trace carries on at that speed.
    std::optional<double> stallTime;
};

/// The curves held flat for `before` seconds before them and `after` seconds after.
ForceCurves padded(ForceCurves curves, double before, double after);

/// Integrates the curves from `start`. Steps beyond the `corrections` get none.
CurveTrace traceCurves(const Pose& start, double speed, const ForceCurves& curves,
                       const Train& train, const std::vector<SpeedCorrection>& corrections = {});

/// The corrections that make a trace keep the speed which the row of the curves has in `ride`, for
/// as much of `times` as the ride lasts.
std::vector<SpeedCorrection> correctionsFrom(const Ride& ride, const ForceCurves& curves,
                                             Range times);

} // namespace camelback
