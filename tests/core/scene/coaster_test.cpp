#include "core/physics/seat_forces.h"
#include "core/scene/coaster/catwalks.h"
#include "core/scene/coaster/drive_hardware.h"
#include "core/scene/coaster/station.h"
#include "core/scene/coaster/track_model.h"
#include "core/scene/coaster/train_model.h"
#include "core/scene/models.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

Range extentAlong(const Mesh& mesh, int axis) {
    const auto [least, most] = std::ranges::minmax(
        mesh.vertices, {}, [axis](const Vertex& vertex) { return vertex.position[axis]; });
    return {least.position[axis], most.position[axis]};
}

Track coasterStraight(std::vector<Zone> zones = {}) {
    Track track = straightTrack({0.0, 5.0, 0.0}, {80.0, 5.0, 0.0}, 10.0);
    track.zones = std::move(zones);
    return track;
}

TEST(TrackModel, LaysRailsAtTheGaugeWithTheSpineAwayFromTheRiders) {
    const TrackPath path(coasterStraight());
    for (const bool hung : {false, true}) {
        const Scene scene = buildTrackModels(RailLine(path, {.hung = hung}), {.gauge = 1.0});
        const Mesh& rails = *scene[0]->mesh;
        EXPECT_NEAR(extentAlong(rails, 1).middle(), hung ? 6.1 : 3.9, 1e-4);
        EXPECT_NEAR(extentAlong(rails, 2).size(), 1.0 + 2.0 * railRadius, 0.03);
        EXPECT_NEAR(extentAlong(*scene[1]->mesh, 1).middle(), hung ? 6.64 : 3.36, 1e-4);
    }
}

TEST(TrackModel, MarksEachVertexWithItsDistanceInEveryStyle) {
    const TrackPath path(coasterStraight());
    for (const auto& style : trackStyleNames) {
        for (const auto& model : buildTrackModels(RailLine(path, {}), {.track = style.value})) {
            const Mesh& mesh = *model->mesh;
            ASSERT_EQ(mesh.trackDistances.size(), mesh.vertices.size()) << style.name;
            for (std::size_t index = 0; index < mesh.vertices.size(); ++index) {
                ASSERT_NEAR(mesh.trackDistances[index], mesh.vertices[index].position.x, 1.5);
            }
        }
    }
}

TEST(TrackModel, PutsHardwareAlongEachKindOfZone) {
    for (const auto& kind : zoneKindNames) {
        const TrackPath path(coasterStraight({typicalZone(kind.value, {20.0, 50.0})}));
        const Range along = extentAlong(driveHardware(RailLine(path, {})), 0);
        EXPECT_NEAR(along.from, 20.0, 0.5) << kind.name;
        EXPECT_NEAR(along.to, 50.0, 0.5) << kind.name;
    }
}

TEST(TrainModel, HasASeatForEachRiderOfEachCar) {
    const auto seatTriangles = [](const Train& train) {
        return triangleCount(*buildTrainModels(train, {}, Restraint::LapBar)[2]);
    };
    const std::size_t one = seatTriangles({.cars = 1, .rowsPerCar = 1, .seatsPerRow = 1});
    EXPECT_EQ(seatTriangles({.cars = 5, .rowsPerCar = 3, .seatsPerRow = 4}), 60 * one);
}

TEST(TrainModel, IsPosedWhereTheSimulationHasEachCar) {
    const Ride ride = simulate(sampleCircuit(), {});
    const TrainState state = ride.stateAt(30.0);
    const Scene posed =
        posedTrain(buildTrainModels(ride.train, {}, Restraint::OverTheShoulder), ride, state);
    ASSERT_EQ(std::ssize(posed.at(0)->instances), ride.train.cars);
    for (const auto& model : posed) {
        for (int car = 0; car < std::ssize(model->instances); ++car) {
            const Pose pose = carPose(ride, car, state);
            EXPECT_LT(distance(placed(model->instances[car], {1.0F, 0.0F, 1.0F}),
                               pose.position + pose.frame.front + pose.frame.right()),
                      1e-4);
        }
    }
}

TEST(Station, IsSizedToTheTrainAndItsStairsReachTheGround) {
    const Ground ground(flatTerrain(), {{-50.0, -50.0}, {150.0, 50.0}}, {});
    for (const int cars : {3, 9}) {
        const Ride ride = simulate(coasterStraight({typicalZone(ZoneKind::Station, {20.0, 50.0})}),
                                   {.cars = cars});
        const Station station =
            planStation({ride.rails, ride.train, TrackStyle::Truss, 1.2, {}}, ground).value();
        EXPECT_NEAR(station.span.middle(), 35.0, 1e-9);
        EXPECT_NEAR(station.span.size(), ride.train.length() + 4.4, 1e-9);
        EXPECT_EQ(station.entrance.position.y, 0.0);
        EXPECT_GE(std::ranges::count(station.blocks, Facing::Roof, &Block::facing), 6);
        EXPECT_GE(std::ranges::count(station.blocks, Facing::Paving, &Block::facing), 6);
    }
}

TEST(Station, IsMadeSmallerWhereOtherTrackPassesLowOverIt) {
    const auto roofUnderTrackAt = [](double rise) {
        // A helix, whose second turn passes over the first.
        Track track = trackAlong(
            [&](double t) {
                return 40.0 * headingVector(t / 40.0) + (4.0 + rise * t / (80.0 * pi)) * worldUp;
            },
            [](double) { return worldUp; }, {0.0, 320.0});
        track.zones = {typicalZone(ZoneKind::Station, {10.0, 30.0})};
        const Ride ride = simulate(track, {});
        const Ground ground(flatTerrain(), {{-50.0, -50.0}, {50.0, 50.0}}, {});
        const Station station =
            planStation({ride.rails, {}, TrackStyle::BoxSpine, 1.2, {}}, ground).value();
        EXPECT_EQ(station.blocksLeftOut, 0) << rise;
        return station.top - ride.path().at(20.0).position.y;
    };
    EXPECT_LT(roofUnderTrackAt(5.0), roofUnderTrackAt(9.0) - 1.0);
}

TEST(Catwalks, RunBesideLiftsButNotPlainSteelTrack) {
    for (const bool hung : {false, true}) {
        const Ride ride =
            simulate(coasterStraight({typicalZone(ZoneKind::Lift, {20.0, 50.0})}), {.hung = hung});
        const Blocks blocks =
            planCatwalks({ride.rails, ride.train, TrackStyle::BoxSpine, 1.2, {}}, {});
        EXPECT_GT(blocks.size(), 50U);
        for (const Block& block : blocks) {
            EXPECT_NEAR(block.box.centre.x, 35.0, 15.1);
        }
    }
}

} // namespace
} // namespace camelback
