#pragma once

#include "core/scene/scene.h"
#include "core/site/site.h"

#include <span>

namespace camelback {

/// Imported obstacles, in plain grey.
Scene buildObstacleModels(std::span<const Obstacle> obstacles);

} // namespace camelback
