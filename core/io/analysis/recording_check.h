#pragma once

#include "core/io/analysis/recording.h"
#include "core/safety/finding.h"

namespace camelback {

struct SafetySettings;

/// What the limit checks make of a recording.
struct RecordingCheck {
    double curveUse = 0.0; ///< The greatest share of a duration curve; 1 is at the limit.
    FeltForce most;        ///< Filtered, as is `least`.
    FeltForce least;
    Findings findings; ///< With spans and places in seconds.
};

RecordingCheck checkRecording(const Recording& recording, const SafetySettings& settings);

} // namespace camelback
