#pragma once

#include "core/operations/operations_settings.h"

namespace camelback {

/// The seconds from dispatch to stop that a generated ride of `length` metres usually takes.
double usualLapTime(double length);

/// A slightly cautious estimate of the trains that `settings.ridersPerHour` needs. It counts none
/// that could only queue for the station.
int trainsNeeded(const OperationsSettings& settings, int seats, double lapTime);

} // namespace camelback
