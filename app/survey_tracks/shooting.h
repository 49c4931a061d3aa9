#pragma once

#include "core/edit/curve_trace.h"

#include <optional>

namespace camelback {

/// Where the track is to be at the end of a phase. What is not given is free.
struct Aim {
    std::optional<double> height; ///< Above the ground at the station.
    std::optional<double> pitchDeg;
    std::optional<double> bankDeg;
    std::optional<double> headingDeg;
    std::optional<double> x;
    std::optional<double> z;
};

/// A stretch of time over which the forces ease to new values.
struct Phase {
    double seconds = 1.0;
    std::optional<double> g; ///< With none, the easing runs on through the next phase.
    double rollRateDps = 0.0;
    Aim aim;
};

using Phases = std::vector<Phase>;

/// The phases as the curves of a force span that starts at `entryG`.
ForceCurves curvesOf(const Phases& phases, double entryG);

/// Nudges phases until a rider's trace through them meets their aims.
struct Shooting {
    Pose start;
    double speed = 0.0;
    double entryG = 1.0;
    double ground = 0.0; ///< The level that heights count from.
    Train train;
    std::vector<SpeedCorrection> corrections;

    /// How far the trace misses all the aims together. 1 is 0.3 m of height, 1 m in plan or 1°.
    double missOf(const Phases& phases) const;
    /// Makes the least change to the phases from `first` on that meets their aims.
    void solve(Phases& phases, std::size_t first) const;
};

} // namespace camelback
