#include "core/math/ramp.h"

#include "core/math/hermite.h"

#include <algorithm>
#include <cmath>

namespace camelback {
namespace {

/// The harmonic mean of the neighbouring chords' slopes, which cannot overshoot.
double rampSlope(const std::vector<RampPoint>& points, std::size_t i) {
    if (i == 0 || i + 1 == points.size()) {
        return 0.0;
    }
    const double before = (points[i].y - points[i - 1].y) / (points[i].x - points[i - 1].x);
    const double after = (points[i + 1].y - points[i].y) / (points[i + 1].x - points[i].x);
    return before * after > 0.0 ? 2.0 * before * after / (before + after) : 0.0;
}

} // namespace

double Ramp::operator()(double x) const {
    const auto next = std::ranges::upper_bound(points, x, {}, &RampPoint::x);
    if (next == points.begin()) {
        return points.front().y;
    }
    if (next == points.end()) {
        return points.back().y;
    }
    const auto i = static_cast<std::size_t>(next - points.begin()) - 1;
    const double width = next->x - points[i].x;
    return hermite(points[i].y, width * rampSlope(points, i), next->y,
                   width * rampSlope(points, i + 1), (x - points[i].x) / width);
}

Ramp blended(const Ramp& from, Ramp to, double share) {
    for (RampPoint& point : to.points) {
        point.y = std::lerp(from(point.x), point.y, share);
    }
    return to;
}

} // namespace camelback
