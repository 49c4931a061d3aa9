#include "core/scene/train/train_model.h"

#include "core/scene/materials.h"
#include "core/scene/models.h"
#include "core/scene/train/riders.h"
#include "core/scene/train/train_pose.h"

namespace camelback {
namespace {

/// An aisle that is narrower than this has no room for a body between the seats.
constexpr double narrowestWingAisle = 1.0;
/// Feet that dangle need the heart this far above the rails.
constexpr double lowestFloorlessHeart = 1.25;

std::vector<CarMount> onEveryCar(const Train& train) {
    std::vector<CarMount> mounts;
    mounts.reserve(static_cast<std::size_t>(train.cars));
    for (int car = 0; car < train.cars; ++car) {
        mounts.push_back({car});
    }
    return mounts;
}

std::vector<CarMount> atEverySeat(const CarPlan& plan, const RestraintPart& restraint) {
    const Train& train = plan.train;
    std::vector<CarMount> mounts;
    for (int row = 0; row < train.rows(); ++row) {
        for (int place = 0; place < train.seatsPerRow; ++place) {
            mounts.push_back(
                {.car = row / train.rowsPerCar,
                 .place = plan.heartOf(row % train.rowsPerCar, place) + restraint.hinge,
                 .swing = Swing::WithRestraints,
                 .swingAngle = static_cast<float>(restraint.openAngle)});
        }
    }
    return mounts;
}

} // namespace

CarShape carShapeFor(const Train& train, CarShape wanted) {
    if (train.hung) {
        return CarShape::Hung;
    }
    if (train.aisle >= narrowestWingAisle) {
        return CarShape::Wing;
    }
    if (hasFloor(wanted)) {
        return wanted;
    }
    return train.heartHeight >= lowestFloorlessHeart ? CarShape::Floorless : CarShape::Tub;
}

Scene buildTrainModels(const CarPlan& car) {
    const Material gloss{.name = "car-paint", .roughness = 0.25F};
    const Material padding{.name = "car-seats", .roughness = 0.45F};
    const std::vector<CarMount> cars = onEveryCar(car.train);
    Bodywork bodywork = hasFloor(car.shape) ? tubBodywork(car) : openBodywork(car);
    const RestraintPart restraint = restraintOf(car);

    Scene scene;
    addTrainModel(scene, {.name = "car-body", .material = gloss, .mounts = cars},
                  std::move(bodywork.body));
    addTrainModel(scene, {.name = "car-nose", .material = gloss, .mounts = {cars.front()}},
                  std::move(bodywork.nose));
    addTrainModel(scene, {.name = "car-tail", .material = gloss, .mounts = {cars.back()}},
                  std::move(bodywork.tail));
    addTrainModel(scene, {.name = "car-seats", .material = padding, .mounts = cars}, carSeats(car));
    addTrainModel(
        scene,
        {.name = "car-restraints", .material = padding, .mounts = atEverySeat(car, restraint)},
        restraint.mesh);
    addTrainModel(scene,
                  {.name = "car-wheels",
                   .detail = Detail::Decoration,
                   .material = bareSteel("car-wheels"),
                   .mounts = cars},
                  carRunningGear(car));
    append(scene, buildRiderModels(car));
    return scene;
}

} // namespace camelback
