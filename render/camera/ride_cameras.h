#pragma once

#include "core/physics/ride.h"
#include "render/camera/camera.h"

namespace camelback {

/// Where along the heartline the train's middle is.
double middleDistance(const Ride& ride, const TrainState& state);

// Each camera depends only on where the train is, so a lap ends on the picture that it began with.

/// A rider's eyes.
Camera seatCamera(const Ride& ride, const Seat& seat, const TrainState& state);

/// Flies along the track behind the train, on the riders' side of the rails.
Camera chaseCamera(const Ride& ride, const TrainState& state);

} // namespace camelback
