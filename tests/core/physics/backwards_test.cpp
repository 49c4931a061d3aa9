#include "core/math/head.h"
#include "core/physics/drive_demand.h"
#include "core/physics/seat_forces.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

constexpr double bowlRadius = 30.0;
constexpr double bowlReach = 1.2;

/// A point let go `angle` from the bottom of a circular valley.
Ride pendulum(double angle, double friction) {
    const Track bowl = trackAlong(
        [](double s) {
            return bowlRadius * Vec3(std::sin(s / bowlRadius), 1.0 - std::cos(s / bowlRadius), 0.0);
        },
        [](double /*s*/) { return worldUp; }, {-bowlReach * bowlRadius, bowlReach * bowlRadius});
    Train point = losslessPoint;
    point.rollingFriction = friction;
    return followedToRest(simulateFromRest(std::make_shared<const Rails>(TrackPath(bowl), 0.0),
                                           point, (bowlReach - angle) * bowlRadius));
}

struct Turn {
    double time = 0.0;
    double rail = 0.0;
};

std::vector<Turn> turnsOf(const Ride& ride) {
    std::vector<Turn> turns;
    for (std::size_t index = 1; index < ride.states.size(); ++index) {
        if (ride.states[index - 1].speed * ride.states[index].speed < 0.0) {
            turns.push_back({static_cast<double>(index) * rideStep, ride.states[index].rail});
        }
    }
    return turns;
}

double angleAt(const Turn& turn) {
    return std::abs(turn.rail / bowlRadius - bowlReach);
}

TEST(Backwards, APendulumWithoutLossesKeepsItsPeriodAndItsSwing) {
    const double angle = 1.0;
    const double period =
        4.0 * std::sqrt(bowlRadius / gravity) * std::comp_ellint_1(std::sin(0.5 * angle));
    const Ride ride = pendulum(angle, 0.0);
    const std::vector<Turn> turns = turnsOf(ride);

    ASSERT_GT(turns.size(), 40U);
    EXPECT_NEAR(turns[39].time / 20.0, period, 0.005);
    EXPECT_NEAR(angleAt(turns[39]), angle, 1e-3);
    EXPECT_EQ(ride.outcome, Outcome::RollsBack);
    EXPECT_EQ(ride.ending, Ending::Moving);
}

TEST(Backwards, FrictionTakesTheSameFromEachSmallSwingUntilThePendulumSettles) {
    const double friction = 0.01;
    const Ride ride = pendulum(0.205, friction);
    const std::vector<Turn> turns = turnsOf(ride);

    ASSERT_EQ(turns.size(), 9U);
    for (std::size_t index = 0; index < turns.size(); ++index) {
        EXPECT_NEAR(angleAt(turns[index]), 0.205 - 2.0 * friction * static_cast<double>(index + 1),
                    2e-3);
    }
    EXPECT_EQ(ride.ending, Ending::AtRest);
    EXPECT_NEAR(ride.endState().rail, turns.front().rail, 1e-3);
}

/// 200 m of level track between two spikes nearly 60 m high.
Track uTrack() {
    return uprightTrack(
        [](double x) { return Vec3(x, 1e-3 * std::pow(excessOver(std::abs(x), 100.0), 2.5), 0.0); },
        {-180.0, 180.0});
}

Track shuttle(std::vector<Pass> launchPasses, std::vector<Pass> stationPasses) {
    Track track = uTrack();
    const double middle = 0.5 * TrackPath(track).length();
    track.zones = {typicalZone(ZoneKind::Station, {middle - 90.0, middle - 70.0}),
                   {ZoneKind::Launch, {middle - 65.0, middle + 90.0}, 20.0, 1.0}};
    track.zones[0].passes = std::move(stationPasses);
    track.zones[1].passes = std::move(launchPasses);
    track.zones[1].mechanism = Mechanism::Magnetic;
    return track;
}

TEST(Backwards, ASwingLaunchGivesEachPassItsSpeedAndEndsInTheStation) {
    const Ride ride = simulate(shuttle({15.0, -22.0, 28.0, -3.0}, {2.0, {}, {}, 0.0}), {});
    EXPECT_EQ(ride.outcome, Outcome::Completes);
    EXPECT_EQ(ride.ending, Ending::InStation);
    EXPECT_EQ(ride.reversals, 3);
    EXPECT_NEAR(ride.states.back().rail, ride.states.front().rail, 0.05);

    const auto [slowest, fastest] = std::ranges::minmax(ride.states, {}, &TrainState::speed);
    EXPECT_NEAR(fastest.speed, 28.0, 0.3);
    EXPECT_LT(slowest.speed, -22.0);
    const double launchEnd = ride.path().track().zones[1].span.to;
    EXPECT_NEAR(ride.stateAt(timeAtDistance(ride, {}, launchEnd).value()).speed, 15.0, 0.3);
}

TEST(Backwards, AShuttleThatIsLaunchedTooHardRunsOffItsSpike) {
    const Ride ride = simulate(shuttle({45.0, -3.0}, {2.0, 0.0}), {});
    EXPECT_EQ(ride.outcome, Outcome::Overruns);
    EXPECT_EQ(ride.ending, Ending::OffTheEnd);
}

TEST(Backwards, ALaunchBrakesATrainThatRollsBackOntoIt) {
    const Track track = shuttle({}, {});
    const Ride ride = followedToRest(simulate(track, losslessPoint));
    EXPECT_EQ(ride.outcome, Outcome::RollsBack);
    EXPECT_EQ(ride.ending, Ending::OnBrakes);
    const double stopping = headOf(20.0) + 0.5 * 0.4 * 20.0;
    EXPECT_NEAR(track.zones[1].span.to - ride.states.back().rail, stopping, 0.5);
}

TEST(Backwards, ALiftsRatchetCatchesATrainThatItLetGoTooEarly) {
    Track track = sampleCircuit();
    track.zones[1].span.to -= 35.0;
    const Ride ride = followedToRest(simulate(track, {}));
    EXPECT_EQ(ride.ending, Ending::OnRatchet);
    EXPECT_LT(ride.endState().rail - ride.states.back().rail, 8.0);
    EXPECT_EQ(ride.states.back().speed, 0.0);
}

Track straightWith(Zone zone, double entrySpeed) {
    Track track = straightTrack({}, {600.0, 0.0, 0.0}, entrySpeed);
    zone.span = {0.0, 600.0};
    track.zones = {zone};
    return track;
}

/// Where and when a lossless point first has that speed.
Turn reaching(const Ride& ride, double speed) {
    const bool rises = speed > ride.states.front().speed;
    const auto state = std::ranges::find_if(
        ride.states, [&](const TrainState& each) { return (each.speed > speed) == rises; });
    return {static_cast<double>(state - ride.states.begin()) * rideStep, state->rail};
}

TEST(MagneticDrives, BrakesStopATrainInTheDistanceThatTheirForceLawGives) {
    const Zone fins{.kind = ZoneKind::Brake,
                    .speed = 0.5,
                    .accelerationG = 0.8,
                    .mechanism = Mechanism::Magnetic,
                    .peakSpeed = 15.0};
    const Ride ride = simulate(straightWith(fins, 35.0), losslessPoint);
    const auto distanceFrom = [&](double speed) {
        return (fins.peakSpeed * speed + std::pow(speed, 3.0) / (3.0 * fins.peakSpeed)) /
               (2.0 * fins.accelerationG * gravity);
    };
    EXPECT_NEAR(reaching(ride, 5.0).rail - reaching(ride, 30.0).rail,
                distanceFrom(30.0) - distanceFrom(5.0), 0.4);
}

TEST(MagneticDrives, MotorsGiveTheirTopForceAndThenTheirPower) {
    const Zone motors{.kind = ZoneKind::Launch,
                      .speed = 45.0,
                      .accelerationG = 1.0,
                      .mechanism = Mechanism::Magnetic,
                      .powerKw = 350.0};
    const Ride ride = simulate(straightWith(motors, 3.0), losslessPoint);
    const double mass = losslessPoint.mass();
    EXPECT_NEAR(reaching(ride, 18.0).time - reaching(ride, 8.0).time, 10.0 / gravity, 0.02);
    EXPECT_NEAR(reaching(ride, 40.0).time - reaching(ride, 25.0).time,
                0.5 * mass * (square(40.0) - square(25.0)) / 350e3, 0.02);

    const DriveDemand demand = driveDemands(ride).at(0);
    EXPECT_NEAR(demand.peakPowerKw, 350.0, 0.5);
    EXPECT_NEAR(demand.energyKwh, 0.5 * mass * (square(45.0) - square(3.0)) / 3.6e6, 0.003);
}

TEST(DriveDemands, ALiftNeedsTheTrainsWeightTimesItsRateOfClimb) {
    Track slope = straightTrack({}, {80.0, 60.0, 0.0}, 4.0);
    slope.zones = {typicalZone(ZoneKind::Lift, {0.0, 100.0})};
    const DriveDemand demand = driveDemands(simulate(slope, losslessPoint)).at(0);
    const double weight = losslessPoint.mass() * gravity;
    EXPECT_NEAR(demand.peakPowerKw, weight * 0.6 * 4.0 / 1e3, 4.0);
    EXPECT_NEAR(demand.energyKwh, weight * 60.0 / 3.6e6, 0.005);
}

TEST(Wind, SlowsTheColdTrainByItsAirspeedAndHelpsTheHotOne) {
    Train train = losslessPoint;
    train.dragArea = 3.0;
    train.wind = 6.0;
    const Track level = straightTrack({}, {100.0, 0.0, 0.0}, 20.0);
    for (const auto& [run, airspeed] :
         {std::pair(emptyOnAColdDay(train), 26.0), {fullOnAHotDay(train), 14.0}, {train, 20.0}}) {
        EXPECT_NEAR(simulate(level, run).states.front().acceleration,
                    -run.dragPerMass() * square(airspeed), 1e-6);
    }
}

} // namespace
} // namespace camelback
