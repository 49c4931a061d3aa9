#pragma once

#include "core/math/shared.h"
#include "core/site/terrain.h"

#include <span>

namespace camelback {

/// `terrain` with a cutting dug, between smooth banks, under those of `points` that it would bury.
/// It is `terrain` itself if it buries none. The grid grows, or is made finer, where the cutting
/// needs it.
Shared<Terrain> loweredBelow(const Shared<Terrain>& terrain, std::span<const Vec3> points);

/// The cubic metres by which `lowered` lies below `before`.
double volumeDug(const Terrain& before, const Terrain& lowered);

} // namespace camelback
