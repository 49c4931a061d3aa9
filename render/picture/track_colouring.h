#pragma once

#include "core/scene/scene.h"
#include "render/viewport.h"

namespace camelback {

/// `track` with the rails and spine in `colouring` instead of their own colours.
Scene withColouring(Scene track, const TrackColouring& colouring);

} // namespace camelback
