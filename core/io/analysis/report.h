#pragma once

#include "core/io/analysis/recording_check.h"

#include <string>

namespace camelback {

struct Derived;

/// Said wherever findings are reported.
constexpr std::string_view designAidNotice = "These checks are a design aid, not a certification.";

/// Whether a report also gives the structure, which must then have been derived.
enum class ReportExtent { Ride, WithStructure };

/// A ride's figures, character and findings. `derived` must have a ride, and have been checked.
std::string rideReportText(const Derived& derived, UnitSystem units,
                           ReportExtent extent = ReportExtent::Ride);
std::string rideReportJson(const Derived& derived, ReportExtent extent = ReportExtent::Ride);

/// How a recording was read, its extremes and its findings.
std::string recordingReportText(const Recording& recording, const RecordingCheck& check);
std::string recordingReportJson(const Recording& recording, const RecordingCheck& check);

/// "No findings", "1 error" or "2 errors, 3 warnings".
std::string countFindings(const Findings& findings);

} // namespace camelback
