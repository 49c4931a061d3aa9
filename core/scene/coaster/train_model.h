#pragma once

#include "core/physics/ride.h"
#include "core/safety/safety_settings.h"
#include "core/scene/scene.h"
#include "core/scene/scene_settings.h"

namespace camelback {

/// The train's models, not yet placed. A model's instance `n` is part of car `n`, so one that only
/// the front car has holds a single instance.
Scene buildTrainModels(const Train& train, const StyleSettings& style, Restraint restraint);

/// Where each car is at `state`, the front one first. A train model takes as many of these as it
/// has instances.
std::vector<Instance> carInstances(const Ride& ride, const TrainState& state);

/// `train` with its cars where they are at `state`; the meshes are shared.
Scene posedTrain(const Scene& train, const Ride& ride, const TrainState& state);

} // namespace camelback
