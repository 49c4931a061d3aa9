#pragma once

#include "core/physics/force_trace.h"
#include "core/physics/sensor_axes.h"

#include <filesystem>
#include <string>

namespace camelback {

enum class ForceUnit { G, MetresPerSecondSquared };

constexpr std::array<Named<ForceUnit>, 2> forceUnitNames{
    {{ForceUnit::G, "g"}, {ForceUnit::MetresPerSecondSquared, "m/s2"}}};

enum class TimeUnit { Seconds, Milliseconds, Microseconds, Nanoseconds };

constexpr std::array<Named<TimeUnit>, 4> timeUnitNames{{{TimeUnit::Seconds, "s"},
                                                        {TimeUnit::Milliseconds, "ms"},
                                                        {TimeUnit::Microseconds, "us"},
                                                        {TimeUnit::Nanoseconds, "ns"}}};

/// What the designer knows of a log; the rest is found from the file.
struct RecordingOptions {
    std::optional<ForceUnit> forceUnit;
    std::optional<TimeUnit> timeUnit;
    /// For a log in the sensor's axes, those that pointed up and to the front.
    std::optional<SensorAxis> up;
    std::optional<SensorAxis> front;
    /// The times to keep, in the log's seconds; otherwise those of the ride that is found in it.
    std::optional<double> from;
    std::optional<double> to;
};

/// Far beyond any time that a log has.
constexpr Range logTimeRange{-20'000.0, 20'000.0};

/// The ride in an accelerometer log, unfiltered, in the rider's axes and at even steps.
struct Recording {
    ForceTrace trace;
    std::vector<std::string> assumptions; ///< How the file was read, a sentence each.
};

/// Reads a table of time and three accelerations, gravity included. Throws `Error`, naming the line
/// or column and the cause.
Recording parseRecording(std::string text, const RecordingOptions& options = {});
/// As above, with the path in its errors.
Recording readRecording(const std::filesystem::path& path, const RecordingOptions& options = {});

} // namespace camelback
