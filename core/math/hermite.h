#pragma once

namespace camelback {

/// The cubic that runs from `from` to `to` as `t` goes from 0 to 1, with those slopes at its ends.
template <typename T>
constexpr T hermite(const T& from, const T& fromSlope, const T& to, const T& toSlope, double t) {
    const T rise = to - from;
    const T bend = 3.0 * rise - 2.0 * fromSlope - toSlope;
    return from + t * (fromSlope + t * (bend + t * (fromSlope + toSlope - 2.0 * rise)));
}

} // namespace camelback
