#pragma once

#include <string>
#include <vector>

namespace camelback {

/// Forces held for less than this many seconds are outside the limit curves.
constexpr double shortestEvent = 0.2;

struct LimitPoint {
    double seconds = 0.0;
    double g = 0.0;

    bool operator==(const LimitPoint&) const = default;
};

/// The size of force allowed against how long it is held, gravity included. Linear between its
/// points and flat beyond them. It has at least one point; seconds rise, and g never does.
struct LimitCurve {
    std::vector<LimitPoint> points;

    double allowedFor(double seconds) const;
    /// What the shortest event may reach, and what may be held for ever.
    double peak() const { return allowedFor(shortestEvent); }
    double floor() const { return points.back().g; }

    bool operator==(const LimitCurve&) const = default;
};

/// After `airtime` seconds below 0 g, `curve` limits the force into the seat for `window` seconds.
struct AfterAirtimeLimit {
    double airtime = 3.0;
    double window = 6.0;
    LimitCurve curve{{{0.2, 5.0}, {1.5, 5.0}, {2.0, 4.0}, {2.5, 2.0}}};

    bool operator==(const AfterAirtimeLimit&) const = default;
};

/// Opposite lateral or longitudinal events whose peaks are under `gap` seconds apart keep only
/// `share` of their limits.
struct ReversalLimit {
    double gap = 0.2;
    double share = 0.5;

    bool operator==(const ReversalLimit&) const = default;
};

/// After `airtime` seconds at or below 0 g, the rise from 0 to `toG` must take `seconds`.
struct RiseLimit {
    double airtime = 0.2;
    double toG = 2.0;
    double seconds = 0.133;

    bool operator==(const RiseLimit&) const = default;
};

/// The acceleration limits, as data that a designer can replace. The defaults follow public
/// summaries of ASTM F2291, not its text: they are a design aid, not a certification.
struct Limits {
    std::string name = "Built-in, after ASTM F2291";
    LimitCurve intoSeat{
        {{0.2, 6.0}, {1.0, 6.0}, {2.0, 4.0}, {4.0, 4.0}, {5.0, 3.0}, {11.8, 3.0}, {12.0, 2.0}}};
    LimitCurve outOfSeat{{{0.2, 2.0}, {0.5, 1.5}, {4.0, 1.5}, {7.0, 1.1}}};
    LimitCurve lateral{{{0.2, 3.0}, {1.0, 3.0}, {2.0, 2.0}}};
    LimitCurve speedingUp{
        {{0.2, 6.0}, {1.0, 6.0}, {2.0, 4.0}, {4.0, 4.0}, {5.0, 3.0}, {11.8, 3.0}, {12.0, 2.5}}};
    LimitCurve slowingDown{{{0.2, 2.0}, {0.5, 1.5}}};
    LimitCurve slowingDownOverShoulder{{{0.2, 2.0}}};
    AfterAirtimeLimit afterAirtime;
    ReversalLimit reversal;
    RiseLimit rise;

    bool operator==(const Limits&) const = default;
};

} // namespace camelback
