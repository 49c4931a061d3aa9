#include "core/physics/seat_forces.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

Ride rideThrough(const Zone& zone, double entrySpeed) {
    Track track = straightTrack({0, 0, 0}, {150, 0, 0}, entrySpeed);
    track.zones = {zone};
    return simulate(track, {.rollingFriction = 0.0, .dragArea = 0.0});
}

double greatestJerkG(const Ride& ride) {
    double greatest = 0.0;
    for (std::size_t i = 1; i < ride.states.size(); ++i) {
        greatest = std::max(
            greatest, std::abs(ride.states[i].acceleration - ride.states[i - 1].acceleration));
    }
    return greatest / (rideStep * gravity);
}

TEST(Drives, BringTheTrainRoundAndStandItWhereItStarted) {
    const Ride ride = simulate(sampleCircuit(), {});
    ASSERT_EQ(ride.outcome, Outcome::Completes);
    EXPECT_LT(distance(carPose(ride, 0, ride.states.front()).position,
                       carPose(ride, 0, ride.states.back()).position),
              0.02);
    const TrainState onLift = ride.stateAt(timeAtDistance(ride, {}, 65.0).value());
    EXPECT_EQ(onLift.drive, ZoneKind::Lift);
    EXPECT_NEAR(onLift.speed, 4.0, 0.01);
}

TEST(Drives, LaunchAndBrakeEaseInAndReachTheirSpeed) {
    const Ride launched = rideThrough(typicalZone(ZoneKind::Launch, {20.0, 110.0}), 3.0);
    EXPECT_NEAR(launched.states.back().speed, 28.0, 0.1);
    EXPECT_LT(greatestJerkG(launched), 5.0);
    const Ride braked = rideThrough(typicalZone(ZoneKind::Brake, {20.0, 110.0}), 25.0);
    EXPECT_NEAR(braked.states.back().speed, 3.0, 0.01);
    EXPECT_LT(greatestJerkG(braked), 5.0);
}

TEST(Drives, ABrakeNeverPushesAndAChainNeverHoldsBack) {
    EXPECT_NEAR(rideThrough(typicalZone(ZoneKind::Brake, {20.0, 60.0}), 2.0).states.back().speed,
                2.0, 1e-4);
    EXPECT_NEAR(rideThrough(typicalZone(ZoneKind::Lift, {20.0, 60.0}), 9.0).states.back().speed,
                9.0, 1e-4);
}

TEST(Drives, ATrainWithoutBrakesOverrunsTheStation) {
    Track track = sampleCircuit();
    track.zones.pop_back();
    EXPECT_EQ(simulate(track, {.rollingFriction = 0.004}).outcome, Outcome::Overruns);
}

} // namespace

} // namespace camelback
