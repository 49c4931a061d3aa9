#pragma once

#include "core/project/settings.h"
#include "core/scene/train/car_parts.h"

namespace camelback {

/// The cars that the train's type calls for. A custom train takes after the type that it is most
/// like.
CarPlan carPlanOf(const Settings& settings);

} // namespace camelback
