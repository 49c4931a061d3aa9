#pragma once

#include "core/scene/land/climate.h"
#include "core/scene/land/ground.h"
#include "core/scene/scene.h"

namespace camelback {

/// The surface of the ground's waters: paler where they are shallow, and ice where snow lies.
Scene buildWaterModels(const Ground& ground, const Climate& climate);

} // namespace camelback
