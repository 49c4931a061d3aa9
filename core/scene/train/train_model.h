#pragma once

#include "core/scene/train/car_parts.h"

namespace camelback {

/// `wanted`, unless the train cannot be built so: one that hangs, or has an aisle, has its own
/// shape.
CarShape carShapeFor(const Train& train, CarShape wanted);

/// The train and its riders, not yet placed; see `posedTrain`.
Scene buildTrainModels(const CarPlan& car);

} // namespace camelback
