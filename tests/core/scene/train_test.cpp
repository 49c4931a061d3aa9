#include "core/physics/seat_forces.h"
#include "core/scene/models.h"
#include "core/scene/train/train_model.h"
#include "core/scene/train/train_pose.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

const Model& trainPart(const Scene& scene, std::string_view name) {
    const auto found = std::ranges::find(scene, name, &Model::name);
    if (found == scene.end()) {
        throw std::runtime_error("the train has no " + std::string(name));
    }
    return **found;
}

TEST(TrainModel, HasASeatAndARestraintForEachRiderOfEachCar) {
    const Scene one = buildTrainModels({{.cars = 1, .rowsPerCar = 1, .seatsPerRow = 1}});
    const Scene sixty = buildTrainModels({{.cars = 5, .rowsPerCar = 3, .seatsPerRow = 4}});
    for (const char* name : {"car-seats", "car-restraints"}) {
        EXPECT_EQ(triangleCount(trainPart(sixty, name)), 60 * triangleCount(trainPart(one, name)));
    }
}

TEST(TrainModel, SeatsAsManyRidersAsTheOccupancySays) {
    const Scene quarter = buildTrainModels({{.occupancy = 0.25}});
    const Scene half = buildTrainModels({{.occupancy = 0.5}});
    ASSERT_EQ(trainPart(quarter, "rider-tops").mounts.size(), 6U);
    ASSERT_EQ(trainPart(half, "rider-tops").mounts.size(), 12U);
    for (std::size_t rider = 0; rider < 6; ++rider) {
        EXPECT_EQ(trainPart(quarter, "rider-tops").mounts[rider].place,
                  trainPart(half, "rider-tops").mounts[rider].place);
    }
    EXPECT_THROW(trainPart(buildTrainModels({{.occupancy = 0.0}}), "rider-tops"),
                 std::runtime_error);
}

TEST(TrainModel, HasNothingUnderTheFeetOfHungOrWingRiders) {
    const auto lowestBodyworkAtSeat = [](const Train& train) {
        const CarPlan car{.train = train, .shape = carShapeFor(train, CarShape::Tub)};
        const Scene scene = buildTrainModels(car);
        float lowest = 0.0F;
        for (const Vertex& vertex : trainPart(scene, "car-body").mesh->vertices) {
            lowest = std::abs(vertex.position.z) > 0.5 * train.aisle
                         ? std::min(lowest, vertex.position.y)
                         : lowest;
        }
        return lowest;
    };
    EXPECT_LT(lowestBodyworkAtSeat({}), -0.72F);
    EXPECT_GT(lowestBodyworkAtSeat({.hung = true}), -0.6F);
    EXPECT_GT(lowestBodyworkAtSeat({.seatsPerRow = 4, .heartHeight = 0.5, .aisle = 2.2}), -0.6F);
    EXPECT_EQ(carShapeFor({.aisle = 2.2}, CarShape::Classic), CarShape::Wing);
}

TEST(TrainModel, PutsEachRiderWhereTheSimulationHasTheirSeat) {
    const Ride ride = simulate(sampleCircuit(), {.rowsPerCar = 1});
    const TrainState state = ride.stateAt(30.0);
    const Scene posed = posedTrain(buildTrainModels({ride.train}), trainPoseAt(ride, state));
    const Model& riders = trainPart(posed, "rider-tops");
    ASSERT_EQ(std::ssize(riders.instances), ride.train.seats());
    for (std::size_t rider = 0; rider < riders.instances.size(); ++rider) {
        const Pose seat =
            seatPose(ride, {riders.mounts[rider].car, riders.mounts[rider].place.z}, state);
        EXPECT_LT(distance(placed(riders.instances[rider], {1.0F, 0.0F, 1.0F}),
                           seat.position + seat.frame.front + seat.frame.right()),
                  1e-4);
    }
}

TEST(TrainModel, HasItsRestraintsOpenOnlyWhileParkedInTheStation) {
    const Ride ride = simulate(sampleCircuit(), {});
    const Scene train =
        buildTrainModels({.train = ride.train, .restraint = Restraint::OverTheShoulder});
    const auto liftAt = [&](double time) {
        const TrainPose pose = trainPoseAt(ride, ride.stateAt(time));
        return dot(instancesOn(pose, trainPart(train, "car-restraints").mounts).front().xAxis,
                   pose.cars.front().yAxis);
    };
    EXPECT_GT(liftAt(0.0), 0.95F);
    EXPECT_GT(liftAt(ride.duration()), 0.9F);
    for (int second = 2; second < ride.duration() - 2.0; ++second) {
        EXPECT_NEAR(liftAt(second), 0.0F, 1e-5F) << second;
    }
}

} // namespace
} // namespace camelback
