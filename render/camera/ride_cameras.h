#pragma once

#include "core/physics/ride.h"
#include "core/site/terrain.h"
#include "render/camera/camera.h"

namespace camelback {

// Each depends only on where the train is, so a lap ends on the picture that it began with.

/// A rider's eyes.
Camera seatCamera(const Ride& ride, const Seat& seat, double time);

/// Flies along the track behind the train, on the riders' side of the rails.
Camera chaseCamera(const Ride& ride, double time);

/// Stands beside the track and pans with the train, cutting to the next stand as it moves on.
Camera tracksideCamera(const Ride& ride, const Terrain& terrain, double time);

} // namespace camelback
