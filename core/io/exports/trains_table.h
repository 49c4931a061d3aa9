#pragma once

#include "core/io/text/csv_writer.h"
#include "core/math/progress.h"
#include "core/operations/operations_settings.h"
#include "core/physics/ride.h"

namespace camelback {

/// Where each train's nose and tail are, twice a second for half an hour of service. Throws `Error`
/// if the trains cannot be run for that long.
std::string trainsTableText(const Ride& lap, const OperationsSettings& settings, CsvStyle style,
                            const Progress& progress = {});

} // namespace camelback
