#pragma once

#include "core/physics/ride.h"
#include "core/scene/scene.h"
#include "core/site/terrain.h"
#include "render/camera/camera.h"

#include <span>
#include <vector>

namespace camelback {

/// Where the trackside camera stands, stretch by stretch from the train's place at dispatch. Each
/// stand is the one from which the ground, the scenery and the ride itself hide the least of its
/// stretch.
std::vector<Vec3> tracksideStands(const Ride& ride, const Terrain& ground, const Scene& scenery);

/// Pans with the train, and cuts to the next of the ride's `stands` as it moves on.
Camera tracksideCamera(const Ride& ride, std::span<const Vec3> stands, const TrainState& state);

} // namespace camelback
