#pragma once

#include "render/picture/culling.h"

namespace camelback {

/// Mid-afternoon, in the south-west.
Vec3 towardsSun();

/// The sun's view of `points`, and of `margin` metres around them, as a square map `texels` across.
Sight sunSight(std::span<const Vec3> points, double margin, int texels);

/// The sun's view of the surroundings of `centre`, at least `radius` across. It moves in steps, so
/// a map stays good while the camera moves a little.
Sight steppedSunSight(const Vec3& centre, double radius, int texels);

} // namespace camelback
