#pragma once

#include "core/edit/forces/force_span.h"
#include "core/math/frame.h"

#include <vector>

namespace camelback {

/// A lone rider's way through force curves, at even steps of time.
struct CurveTrace {
    std::vector<Pose> poses;
    double step = 0.0; ///< The seconds between them.
};

/// Follows the curves over `times`, from `start` at that speed, as the generator would. A train's
/// speed is not quite a lone rider's, so this is a first guess for a refit. Throws `Error` if the
/// rider runs out of speed.
CurveTrace traceCurves(const Pose& start, double speed, const ForceCurves& curves, Range times,
                       const Train& train);

} // namespace camelback
