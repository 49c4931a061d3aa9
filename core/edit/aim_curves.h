#pragma once

#include "core/edit/force_span.h"
#include "core/math/frame.h"

#include <functional>

namespace camelback {

/// A change of force or roll rate that is too small to see on a curve.
constexpr double slightForceG = 0.06;
constexpr double slightRollRateDps = 3.0;

/// `curves` changed as little as will bring the pose that `endOf` gives for them onto `goal`, or as
/// near as it comes. Their first points stay. Forces are integrated twice, so misses too slight to
/// see would otherwise carry the track metres away.
ForceCurves aimedAt(ForceCurves curves, const Pose& goal,
                    const std::function<Pose(const ForceCurves&)>& endOf);

} // namespace camelback
