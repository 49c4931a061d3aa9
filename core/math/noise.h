#pragma once

#include "core/math/vec.h"

#include <cstdint>

namespace camelback {

/// Seeded gradient noise, about -1 to 1, with features one unit across.
double noise(std::uint64_t seed, const Vec2& point);
double noise(std::uint64_t seed, const Vec3& point);

/// `octaves` layers of noise, each twice as fine as the last and `gain` times as strong, scaled
/// back to about -1 to 1.
double layeredNoise(std::uint64_t seed, const Vec2& point, int octaves, double gain = 0.5);
double layeredNoise(std::uint64_t seed, const Vec3& point, int octaves, double gain = 0.5);

} // namespace camelback
