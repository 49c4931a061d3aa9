#pragma once

#include <vector>

namespace camelback {

struct RampPoint {
    double x = 0.0;
    double y = 0.0;

    bool operator==(const RampPoint&) const = default;
};

/// A curve that the designer edits: smooth through its points, never overshooting them, level at
/// its ends and flat beyond them. It has at least one point, and their `x` rises strictly.
struct Ramp {
    std::vector<RampPoint> points;

    double operator()(double x) const;
    bool operator==(const Ramp&) const = default;
};

/// The ramp `share` of the way from `from` to `to`, through points where those of `to` are.
Ramp blended(const Ramp& from, Ramp to, double share);

} // namespace camelback
