#include "core/physics/seat_forces.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

constexpr Train losslessTrain{.rollingFriction = 0.0, .dragArea = 0.0};

/// A level right-hand circle about the origin.
Track bankedCircle(double radius, double bank, double speed) {
    Track track =
        trackAlong([=](double t) { return radius * headingVector(t / radius); },
                   [=](double t) {
                       return worldUp * std::cos(bank) - headingVector(t / radius) * std::sin(bank);
                   },
                   {0.0, 2.0 * pi * radius}, true);
    track.entrySpeed = speed;
    return track;
}

/// A bell-shaped hill with its crest 100 m from the start in plan.
Track hillOf(double height, double entrySpeed) {
    return uprightTrack(
        [=](double x) {
            return Vec3{x, height * std::exp(-square((x - 100.0) / 25.0)), 0.0};
        },
        {0.0, 200.0}, entrySpeed);
}

/// The train's energy in metres of height, from its cars' own heights and speeds.
double trainHead(const Ride& ride, const TrainState& state) {
    double head = 0.0;
    for (int car = 0; car < ride.train.cars; ++car) {
        const double stretch = ride.rails->at(state.rail + ride.train.carOffset(car)).stretch;
        head +=
            carPose(ride, car, state).position.y + square(stretch * state.speed) / (2.0 * gravity);
    }
    return head / ride.train.cars;
}

TEST(Simulation, FallsFreelyDownAVerticalTrack) {
    const Ride ride = simulate(straightTrack({0, 100, 0}, {0, 0, 0}, 0.0), losslessPoint);
    EXPECT_NEAR(ride.duration(), std::sqrt(200.0 / gravity), rideStep);
    const SeatSample sample = sampleSeat(ride, {}, ride.stateAt(3.0));
    EXPECT_NEAR(sample.speed, 3.0 * gravity, 1e-6);
    EXPECT_NEAR(sample.force.vertical, 0.0, 1e-4);
    EXPECT_NEAR(sample.force.longitudinal, 0.0, 1e-6);
}

TEST(Simulation, LeavesNoLateralForceInABalancedTurn) {
    const double bank = std::atan(square(20.0) / (30.0 * gravity));
    const Ride ride = simulate(bankedCircle(30.0, bank, 20.0), losslessPoint);
    const FeltForce force = sampleSeat(ride, {}, ride.stateAt(4.0)).force;
    EXPECT_NEAR(force.vertical, 1.0 / std::cos(bank), 1e-3);
    EXPECT_NEAR(force.lateral, 0.0, 1e-3);
}

TEST(Simulation, PushesTheOuterSeatHarderInAFlatTurn) {
    const Ride ride = simulate(bankedCircle(20.0, 0.0, 10.0), losslessTrain);
    const SeatSample left = sampleSeat(ride, {.side = -1.0}, ride.stateAt(2.0));
    EXPECT_NEAR(left.speed, 10.5, 1e-3);
    EXPECT_NEAR(left.force.lateral, square(10.5) / (21.0 * gravity), 1e-3);
}

TEST(Simulation, LosesSixGFromTheBottomToTheTopOfACircularLoop) {
    Track loop = trackAlong(
        [](double t) {
            return Vec3{10.0 * std::sin(t / 10.0), -10.0 * std::cos(t / 10.0), 0.0};
        },
        [](double t) {
            return Vec3{-std::sin(t / 10.0), std::cos(t / 10.0), 0.0};
        },
        {0.0, 20.0 * pi}, true);
    loop.entrySpeed = 25.0;
    const Ride ride = simulate(loop, losslessPoint);
    const double bottom = 1.0 + square(25.0) / (10.0 * gravity);
    const TrainState top = ride.stateAt(timeAtDistance(ride, {}, 10.0 * pi).value());
    EXPECT_NEAR(sampleSeat(ride, {}, ride.states.front()).force.vertical, bottom, 5e-3);
    EXPECT_NEAR(sampleSeat(ride, {}, top).force.vertical, bottom - 6.0, 5e-3);
}

TEST(Simulation, KeepsTheEnergyOfAWholeTrainWithoutLosses) {
    const Ride ride = simulate(hillOf(15.0, 20.0), losslessTrain);
    for (const TrainState& state : ride.states) {
        ASSERT_NEAR(trainHead(ride, state), trainHead(ride, ride.states.front()), 2e-3);
    }
}

TEST(Simulation, LosesEnergyToFrictionAndDragAsTheClosedFormSays) {
    const Train train;
    const Ride ride = simulate(straightTrack({0, 0, 0}, {500, 0, 0}, 30.0), train);
    const double run = ride.states.back().rail - ride.states.front().rail;
    const double offset = train.rollingFriction * gravity / train.dragPerMass();
    const double expected =
        (square(30.0) + offset) * std::exp(-2.0 * train.dragPerMass() * run) - offset;
    EXPECT_NEAR(ride.states.back().speed, std::sqrt(expected), 1e-4);
}

TEST(Simulation, GrowsFrictionWithTheLoadOnTheWheels) {
    Train train = losslessPoint;
    train.rollingFriction = 0.01;
    const Ride ride = simulate(bankedCircle(20.0, 1.0, 25.0), train);
    EXPECT_NEAR(ride.states.front().acceleration, -0.01 * std::hypot(gravity, square(25.0) / 20.0),
                1e-4);
}

TEST(Simulation, ThrowsTheEndRowsHarderOverACrest) {
    const Ride ride = simulate(hillOf(15.0, 19.0), losslessTrain);
    const auto atCrest = [&](RowChoice row) {
        const Seat seat = seatIn(ride.train, row);
        const double time = timeAtDistance(ride, seat, 0.5 * ride.path().length()).value();
        return sampleSeat(ride, seat, ride.stateAt(time)).force.vertical;
    };
    EXPECT_LT(atCrest(RowChoice::Front), atCrest(RowChoice::Middle) - 0.05);
    EXPECT_LT(atCrest(RowChoice::Back), atCrest(RowChoice::Middle) - 0.05);
}

TEST(Simulation, GivesForcesThatFollowFromTheSeatsPositions) {
    const Ride ride = simulate(sampleCircuit(), {});
    const Seat seat{.row = 11, .side = 0.9, .height = 0.4};
    for (std::size_t i = 2; i + 3 < ride.states.size(); i += 7) {
        const auto placeAt = [&](std::size_t index) {
            return seatPose(ride, seat, ride.states[index]);
        };
        const Pose here = placeAt(i);
        const Vec3 bend = placeAt(i + 2).position - 2.0 * here.position + placeAt(i - 2).position;
        const Vec3 felt = bend / (square(2.0 * rideStep) * gravity) + worldUp;
        const FeltForce force = sampleSeat(ride, seat, ride.states[i]).force;
        ASSERT_NEAR(force.vertical, dot(felt, here.frame.up), 0.02) << i;
        ASSERT_NEAR(force.lateral, dot(felt, here.frame.right()), 0.02) << i;
        ASSERT_NEAR(force.longitudinal, dot(felt, here.frame.front), 0.02) << i;
    }
}

TEST(Simulation, RollsBackAtTheHeightThatItsEnergyReaches) {
    const Ride ride = simulate(hillOf(15.0, 14.0), losslessPoint);
    EXPECT_EQ(ride.outcome, Outcome::RollsBack);
    EXPECT_NEAR(ride.path().at(ride.endDistance()).position.y, square(14.0) / (2.0 * gravity),
                0.01);
}

TEST(Simulation, StallsOnTheLevelWhereFrictionStopsIt) {
    const Ride ride =
        simulate(straightTrack({0, 0, 0}, {300, 0, 0}, 4.0), {.rowsPerCar = 1, .dragArea = 0.0});
    EXPECT_EQ(ride.outcome, Outcome::Stalls);
    EXPECT_NEAR(travelled(ride, {}, ride.states.back()), square(4.0) / (2.0 * 0.01 * gravity),
                0.01);
}

TEST(Rows, TheSecondOfTwoIsTheBackOne) {
    EXPECT_EQ(nearestRowChoice({.cars = 1}, 1), RowChoice::Back);
    EXPECT_EQ(nearestRowChoice({.cars = 2}, 2), RowChoice::Middle);
}

} // namespace

} // namespace camelback
