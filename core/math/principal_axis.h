#pragma once

#include "core/math/vec.h"

#include <span>

namespace camelback {

/// The heading of the line along which `points` spread most in plan, within [-pi / 2, pi / 2].
double headingOfLength(std::span<const Vec3> points);

} // namespace camelback
