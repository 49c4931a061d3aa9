#pragma once

#include "core/io/analysis/recording.h"
#include "core/safety/finding.h"

#include <string>

namespace camelback {

struct Derived;
struct SafetySettings;

/// Said wherever findings are reported.
constexpr std::string_view designAidNotice = "These checks are a design aid, not a certification.";

/// A ride's figures, character and findings. `derived` must have a ride, and have been checked.
std::string rideReportText(const Derived& derived, UnitSystem units);
std::string rideReportJson(const Derived& derived);

/// What the limit checks make of a recording.
struct RecordingCheck {
    double curveUse = 0.0; ///< The greatest share of a duration curve; 1 is at the limit.
    FeltForce most;        ///< Filtered, as is `least`.
    FeltForce least;
    Findings findings; ///< With spans and places in seconds.
};

RecordingCheck checkRecording(const Recording& recording, const SafetySettings& settings);
std::string recordingReportText(const Recording& recording, const RecordingCheck& check);
std::string recordingReportJson(const Recording& recording, const RecordingCheck& check);

/// "No findings", "1 error" or "2 errors, 3 warnings".
std::string countFindings(const Findings& findings);

} // namespace camelback
