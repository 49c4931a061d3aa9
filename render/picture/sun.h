#pragma once

#include "render/picture/culling.h"

namespace camelback {

/// The sun's view of `points`, and of `margin` metres around them, as a square map `texels` across.
Sight sunSight(const Vec3& towardsSun, std::span<const Vec3> points, double margin, int texels);

/// The sun's view of the surroundings of `centre`, at least `radius` across. It moves in steps, so
/// a map stays good while the camera moves a little.
Sight steppedSunSight(const Vec3& towardsSun, const Vec3& centre, double radius, int texels);

} // namespace camelback
