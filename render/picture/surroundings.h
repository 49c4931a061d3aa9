#pragma once

#include "core/scene/scene.h"

namespace camelback {

/// How far land is drawn from the middle of the terrain; haze has hidden it well before.
constexpr double surroundingsReach = 14'000.0;

/// Land from the edge of the `terrain` model to the horizon, rising into distant hills.
Model surroundingsOf(const Model& terrain);

} // namespace camelback
