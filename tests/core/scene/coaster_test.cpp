#include "core/physics/ride.h"
#include "core/scene/coaster/catwalks.h"
#include "core/scene/coaster/depot.h"
#include "core/scene/coaster/drive_hardware.h"
#include "core/scene/coaster/station.h"
#include "core/scene/coaster/track_model.h"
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

TEST(Depot, StandsOnTheFreeSideWithATrackForEachSpareTrain) {
    const Ground ground(flatTerrain(), {{-50.0, -50.0}, {150.0, 50.0}}, {});
    for (const bool hung : {false, true}) {
        const Ride ride = simulate(coasterStraight({typicalZone(ZoneKind::Station, {45.0, 75.0})}),
                                   {.hung = hung});
        const RideSpace space(ride.rails, ride.train, TrackStyle::BoxSpine, 1.2, {});
        const Station station = planStation(space, ground).value();
        Claims taken(ground.park());
        taken.add(cornersOf({{-50.0, -50.0}, {150.0, -3.0}}));
        const Depot depot = planDepot({space, ground, station, taken, {}, 2}).value();
        EXPECT_LT(depot.transferSpan.to, station.span.from);
        EXPECT_GT(depot.transferSpan.size(), ride.train.length());
        ASSERT_EQ(depot.storageTracks.size(), 2U);
        for (const Pose& track : depot.storageTracks) {
            EXPECT_GT(track.position.z, 3.0);
            EXPECT_NEAR(track.position.y, 5.0 + ride.train.railOffset(), 1e-6);
            EXPECT_GT(depthInside(depot.outline, inPlan(track.position)), 1.0);
        }
        EXPECT_FALSE(
            planDepot({space, ground, station, taken, cornersOf({{0.0, -5.0}, {80.0, 5.0}}), 2}))
            << "no room within the boundary";
    }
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
