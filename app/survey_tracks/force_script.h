#pragma once

#include "core/project/project.h"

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

/// A hill, a turn or an inversion, as first guessed.
using Element = std::vector<Phase>;

/// Designs the open end on by forces, as one force span. Like a designer nudging curve points, it
/// changes the phases' durations and roll rates as little as it takes to meet every aim. Throws
/// `Error` if they cannot be met.
void designElements(Project& project, const std::vector<Element>& elements);

} // namespace camelback
