#include "core/edit/forces/force_span.h"

#include "core/math/error.h"

#include <cmath>

namespace camelback {
namespace {

constexpr std::size_t mostCurvePoints = 1000;

void validateCurve(const Ramp& curve, std::string_view name, Range allowed) {
    const std::vector<RampPoint>& points = curve.points;
    if (points.empty() || points.size() > mostCurvePoints) {
        throw Error("the {} curve must have from 1 to {} points", name, mostCurvePoints);
    }
    for (std::size_t index = 0; index < points.size(); ++index) {
        const bool inOrder =
            index == 0 ? points[0].x >= 0.0 : points[index].x > points[index - 1].x;
        if (!inOrder || !std::isfinite(points[index].x)) {
            throw Error("the times of the {} curve must rise from 0", name);
        }
        if (!allowed.contains(points[index].y)) {
            throw Error("the {} curve must stay from {} to {}", name, allowed.from, allowed.to);
        }
    }
}

} // namespace

void validate(const ForceCurves& curves) {
    if (!forceDurationRange.contains(curves.duration)) {
        throw Error("a force span must last from {} to {} s", forceDurationRange.from,
                    forceDurationRange.to);
    }
    validateCurve(curves.verticalG, "vertical g", designedVerticalRangeG);
    validateCurve(curves.lateralG, "lateral g", designedLateralRangeG);
    validateCurve(curves.rollRateDps, "roll rate", designedRollRateRangeDps);
}

} // namespace camelback
