#pragma once

#include "core/scene/coaster/station.h"
#include "core/scene/land/climate.h"

namespace camelback {

/// The station, unless it is null, with snow on its roof in the cold; and the catwalks.
Scene buildStationModels(const Station* station, const Blocks& catwalks, const Climate& climate,
                         StyleSettings style);

} // namespace camelback
