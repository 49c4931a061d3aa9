#pragma once

#include "core/physics/ride.h"
#include "core/scene/scene.h"

#include <span>

namespace camelback {

/// Where a train's cars are, and how its moving parts stand.
struct TrainPose {
    std::vector<Instance> cars;  ///< The front one first.
    double restraintsOpen = 0.0; ///< From 0, closed, to 1.
    double thrill = 0.0;         ///< From 0, with every hand on the bar, to 1.
    /// Riders beside a camera here keep their arms down, which would fill its picture.
    std::optional<Vec3> camera;
};

/// Restraints stand open where the train is parked in its station, and close as it moves off. Arms
/// go up once it is fast.
TrainPose trainPoseAt(const Ride& ride, const TrainState& state);

/// An instance for each of `mounts`.
std::vector<Instance> instancesOn(const TrainPose& pose, std::span<const CarMount> mounts);

/// `train` placed on `pose`; the meshes are shared.
Scene posedTrain(const Scene& train, const TrainPose& pose);

/// Adds `model` as a part of a train that is not yet placed, unless it has no mounts.
void addTrainModel(Scene& scene, Model model, Mesh mesh);

} // namespace camelback
