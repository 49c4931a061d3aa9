#pragma once

#include "core/operations/operations.h"
#include "core/safety/finding.h"

namespace camelback {

/// Whether trains can wait at the station and on each brake and tyres that are set to hold them:
/// on level track and clear of launches, with the full train stopped on a hot day and the empty one
/// getting home from there on a cold one. A zone with a pause may tilt, and must stop the full
/// train.
Findings checkHolds(const Ride& ride, const Ride& hot);

/// What running `settings.trains` trains adds: whether there are blocks enough, the same of each
/// lift as `checkHolds` asks of brakes, and, given `operations`, any breakdown of the service or
/// shortfall of capacity.
Findings checkService(const Ride& ride, const OperationsSettings& settings,
                      const Operations* operations = nullptr);

} // namespace camelback
