#pragma once

#include "core/scene/train/car_parts.h"

namespace camelback {

/// A rider in each seat that the train's occupancy takes, not yet placed. Taking more seats leaves
/// those who were there as they were.
Scene buildRiderModels(const CarPlan& car);

} // namespace camelback
