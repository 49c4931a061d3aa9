#include "core/scene/coaster/train_model.h"

#include "core/physics/seat_forces.h"
#include "core/scene/coaster/car_parts.h"
#include "core/scene/materials.h"
#include "core/scene/models.h"

namespace camelback {

Scene buildTrainModels(const Train& train, const StyleSettings& style, Restraint restraint) {
    const CarPlan car{train, style};
    const std::vector<Instance> everyCar(static_cast<std::size_t>(train.cars));
    const Material gloss{.name = "car-paint", .roughness = 0.25F};

    Scene scene;
    addModel(scene,
             {.name = "car-body", .part = Part::Train, .material = gloss, .instances = everyCar},
             carBody(car));
    addModel(scene, {.name = "car-nose", .part = Part::Train, .material = gloss}, carNose(car));
    addModel(scene,
             {.name = "car-seats",
              .part = Part::Train,
              .material = {.name = "car-seats", .roughness = 0.55F},
              .instances = everyCar},
             carSeats(car, restraint));
    addModel(scene,
             {.name = "car-wheels",
              .part = Part::Train,
              .detail = Detail::Decoration,
              .material = bareSteel("car-wheels"),
              .instances = everyCar},
             carRunningGear(car));
    return scene;
}

std::vector<Instance> carInstances(const Ride& ride, const TrainState& state) {
    std::vector<Instance> cars;
    cars.reserve(static_cast<std::size_t>(ride.train.cars));
    for (int car = 0; car < ride.train.cars; ++car) {
        cars.push_back(instanceAt(carPose(ride, car, state)));
    }
    return cars;
}

Scene posedTrain(const Scene& train, const Ride& ride, const TrainState& state) {
    const std::vector<Instance> cars = carInstances(ride, state);
    Scene posed;
    for (const auto& model : train) {
        Model copy = *model;
        std::copy_n(cars.begin(), std::min(cars.size(), copy.instances.size()),
                    copy.instances.begin());
        posed.push_back(std::make_shared<const Model>(std::move(copy)));
    }
    return posed;
}

} // namespace camelback
