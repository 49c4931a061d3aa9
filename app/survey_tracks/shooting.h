#pragma once

#include "core/edit/forces/curve_trace.h"

#include <functional>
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

/// A rider's pose, some seconds into the phases.
using PoseAt = std::function<Pose(double seconds)>;

/// Nudges the last few phases until a train that rides them meets their aims. A lone rider's trace
/// stands in for the train, corrected by how the two differed when last compared.
struct Shooting {
    std::size_t first = 0; ///< The first phase that may change.
    Pose start;            ///< Where that begins.
    double speed = 0.0;
    double entryG = 1.0; ///< Of the first phase of all.
    double ground = 0.0; ///< The level that heights count from.
    Train train;
    std::vector<double> corrections; ///< For each aim of the phases that may change.

    /// Takes in how the train rode `phases`. Returns how far it missed all the aims together: 1 is
    /// 0.3 m of height, 1 m in plan or 1°.
    double learn(const Phases& phases, const PoseAt& ridden);
    /// Makes the least change to the phases that meets their aims.
    void solve(Phases& phases) const;
};

} // namespace camelback
