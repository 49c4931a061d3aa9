#pragma once

#include "core/scene/coaster/rail_line.h"
#include "core/scene/scene.h"

namespace camelback {

/// What stands between the rails in each zone: a lift's chain and ratchet, a launch's stators,
/// brake callipers, and drive tyres. All of it stays below the rider envelope.
Mesh driveHardware(const RailLine& line);

} // namespace camelback
