#pragma once

#include "core/scene/coaster/depot.h"
#include "core/scene/land/climate.h"
#include "core/scene/train/car_parts.h"

namespace camelback {

/// The station, unless it is null, with snow on its roof in the cold; and the catwalks.
Scene buildStationModels(const Station* station, const Blocks& catwalks, const Climate& climate,
                         const StyleSettings& style);

/// The transfer track and the shed, with an empty train on the nearest storage track.
Scene buildDepotModels(const Depot& depot, const Climate& climate, CarPlan car);

} // namespace camelback
