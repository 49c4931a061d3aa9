#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

namespace camelback {

constexpr double pi = std::numbers::pi;
/// Standard gravity, m/s².
constexpr double gravity = 9.80665;

constexpr double radians(double angleDeg) {
    return angleDeg * pi / 180.0;
}
constexpr double degrees(double angle) {
    return angle * 180.0 / pi;
}
constexpr double square(double value) {
    return value * value;
}

/// Eases from 0 to 1 as `t` does, level at both ends and flat outside them.
constexpr double ease(double t) {
    t = std::clamp(t, 0.0, 1.0);
    return t * t * (3.0 - 2.0 * t);
}

/// As `ease`, with no second derivative at the ends either.
constexpr double easeGently(double t) {
    t = std::clamp(t, 0.0, 1.0);
    return t * t * t * (10.0 + t * (6.0 * t - 15.0));
}

/// The integral of `ease` from 0 to `t`.
constexpr double easeIntegral(double t) {
    return t >= 1.0 ? t - 0.5 : (t <= 0.0 ? 0.0 : t * t * t * (1.0 - 0.5 * t));
}

/// Runs from 0 to 1 as `t` does, at a rate that eases in over the first `ramp` (0 to 0.5), holds,
/// and eases out over the last. For a given top rate it is the quickest smooth way to turn or roll.
constexpr double plateau(double t, double ramp) {
    return ramp * (easeIntegral(t / ramp) - easeIntegral((t - 1.0) / ramp + 1.0)) / (1.0 - ramp);
}

/// `value` brought into [0, period).
inline double wrap(double value, double period) {
    const double wrapped = value - period * std::floor(value / period);
    return wrapped >= 0.0 && wrapped < period ? wrapped : 0.0;
}

/// `angle` brought into [-pi, pi].
inline double wrapAngle(double angle) {
    return std::remainder(angle, 2.0 * pi);
}

/// A closed interval.
struct Range {
    double from = 0.0;
    double to = 0.0;

    constexpr double size() const { return to - from; }
    constexpr double middle() const { return 0.5 * (from + to); }
    constexpr bool contains(double value) const { return value >= from && value <= to; }
    bool operator==(const Range&) const = default;
};

/// How far `value` lies above `range`, or below it if negative.
constexpr double outside(const Range& range, double value) {
    return value - std::clamp(value, range.from, range.to);
}

/// How far `value` lies above `limit`; 0 if it does not.
constexpr double excessOver(double value, double limit) {
    return std::max(value - limit, 0.0);
}

} // namespace camelback
