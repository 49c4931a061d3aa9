#pragma once

#include "core/math/scalar.h"

#include <cstddef>

namespace camelback {

// What a project may hold. They are far above any real need, and bound the time to build it.

constexpr Range boxSides{0.2, 500.0};
constexpr Range blockoutScales{1e-6, 1000.0};
constexpr double farthestBlockoutPoint = 1e6;
constexpr std::size_t mostPlacedOfAKind = 1000;

} // namespace camelback
