#pragma once

#include "core/math/vec.h"

#include <functional>
#include <span>
#include <vector>

namespace camelback {

/// The lines along which a field on a square grid is zero, in the grid's units, through those of
/// its squares whose lowest corners are listed. A line that closes repeats its first point.
std::vector<std::vector<Vec2>> zeroLinesOf(std::span<const glm::ivec2> squares,
                                           const std::function<double(const glm::ivec2&)>& valueAt);

} // namespace camelback
