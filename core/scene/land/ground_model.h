#pragma once

#include "core/scene/land/ground.h"
#include "core/scene/land/soil.h"
#include "core/scene/scene.h"

namespace camelback {

/// Grass by soil and woodland, earth where it is worn or sloping, rock where it is steep, and snow
/// or moss by temperature.
Colour groundColourAt(const Soil& soil, const Vec3& point, const Vec3& normal);

/// The ground, with those colours in its vertices.
Scene buildGroundModels(const Ground& ground, const Soil& soil);

} // namespace camelback
