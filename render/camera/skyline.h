#pragma once

#include "core/scene/scene.h"
#include "core/site/terrain.h"

namespace camelback {

/// Within `area`, the top of all that hides what is behind it: the ground, trees, buildings and
/// rock. It has no overhangs, and leaves out supports and small things, which can be seen past.
Terrain skylineOf(const Terrain& ground, const Scene& scenery, const PlanBox& area);

} // namespace camelback
