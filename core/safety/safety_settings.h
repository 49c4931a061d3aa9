#pragma once

#include "core/math/names.h"
#include "core/physics/roughness.h"
#include "core/safety/limits.h"

#include <array>

namespace camelback {

enum class Restraint { LapBar, OverTheShoulder };

constexpr std::array<Named<Restraint>, 2> restraintNames{
    {{Restraint::LapBar, "lap-bar"}, {Restraint::OverTheShoulder, "over-the-shoulder"}}};

/// The room that riders need, across the track.
struct EnvelopeSize {
    double halfWidth = 1.6; ///< To each side of the centre line.
    double height = 2.4;    ///< From the rails: above them, or below for a hung train.

    bool operator==(const EnvelopeSize&) const = default;
};

/// What rides are checked against. Passing an advised value is a warning, and a limit an error.
struct SafetySettings {
    Restraint restraint = Restraint::LapBar;
    Limits limits;
    double onsetAdvisedGps = 10.0;
    double onsetLimitGps = 15.0;
    double rollRateAdvisedDps = 150.0;
    double rollRateLimitDps = 220.0;
    double tightestRadius = 2.5;    ///< Of the heartline.
    double crestSpeedAdvised = 2.0; ///< The least at which the cold, empty train should top a hill.
    EnvelopeSize envelope;
    Roughness roughness;
    double cuttingAdvised = 3.0; ///< The deepest that ground should be dug out for the track.
    double rollAccelerationAdvisedDps2 = 600.0; ///< 0 leaves it unchecked.

    bool operator==(const SafetySettings&) const = default;
};

} // namespace camelback
