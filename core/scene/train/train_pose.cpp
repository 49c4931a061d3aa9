#include "core/scene/train/train_pose.h"

#include "core/physics/seat_forces.h"
#include "core/scene/geometry.h"
#include "core/scene/models.h"

namespace camelback {
namespace {

/// Restraints have closed by the time that the train has rolled this far.
constexpr double closingRun = 0.4;
/// Over these speeds the bold let go. No lift or station is as fast.
constexpr Range thrillingSpeeds{7.0, 13.0};

double restraintsOpenAt(const Ride& ride, const TrainState& state) {
    if (findZone(ride.path().track(), ZoneKind::Station) == nullptr ||
        std::abs(state.speed) > thrillingSpeeds.from) {
        return 0.0;
    }
    const double run = state.rail - ride.states.front().rail;
    const double away =
        std::abs(ride.path().closed() ? std::remainder(run, ride.rails->length()) : run);
    // From rest, the root of the distance grows evenly with time.
    return 1.0 - ease(std::sqrt(away / closingRun));
}

double shareOfSwing(const TrainPose& pose, Swing swing, const Vec3& hinge) {
    constexpr double armsReach = 0.75;
    switch (swing) {
    case Swing::WithRestraints:
        return pose.restraintsOpen;
    case Swing::WithThrill:
        return pose.camera && distance(*pose.camera, hinge) < armsReach ? 0.0 : pose.thrill;
    case Swing::Never:
        break;
    }
    return 0.0;
}

} // namespace

TrainPose trainPoseAt(const Ride& ride, const TrainState& state) {
    TrainPose pose{.restraintsOpen = restraintsOpenAt(ride, state),
                   .thrill = easeThrough(thrillingSpeeds, std::abs(state.speed))};
    for (int car = 0; car < ride.train.cars; ++car) {
        pose.cars.push_back(instanceAt(carPose(ride, car, state)));
    }
    return pose;
}

std::vector<Instance> instancesOn(const TrainPose& pose, std::span<const CarMount> mounts) {
    std::vector<Instance> instances;
    instances.reserve(mounts.size());
    for (const CarMount& mount : mounts) {
        const Instance& car = pose.cars.at(static_cast<std::size_t>(mount.car));
        const Vec3 place = placed(car, mount.place);
        const float angle =
            mount.swingAngle * static_cast<float>(shareOfSwing(pose, mount.swing, place));
        const float cosine = std::cos(angle);
        const float sine = std::sin(angle);
        instances.push_back({glm::vec3(place), cosine * car.xAxis + sine * car.yAxis,
                             cosine * car.yAxis - sine * car.xAxis, car.zAxis, mount.tint});
    }
    return instances;
}

Scene posedTrain(const Scene& train, const TrainPose& pose) {
    Scene posed;
    for (const auto& model : train) {
        Model copy = *model;
        copy.instances = instancesOn(pose, copy.mounts);
        posed.push_back(std::make_shared<const Model>(std::move(copy)));
    }
    return posed;
}

void addTrainModel(Scene& scene, Model model, Mesh mesh) {
    model.part = Part::Train;
    model.instances.resize(model.mounts.size());
    addModel(scene, std::move(model), std::move(mesh));
}

} // namespace camelback
