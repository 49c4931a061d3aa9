#include "core/physics/seat_forces.h"
#include "core/physics/stepper.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

constexpr double brinkAt = 30.0;
constexpr double brinkRadius = 12.0;
constexpr Train diveTrain{.cars = 3, .rowsPerCar = 1, .seatsPerRow = 8, .carMass = 4000.0};

/// Level track that curves over into a dive, with a zone that pauses a train 40 degrees down.
Track brinkWith(ZoneKind kind, double strengthG) {
    const Curve curve = [](double along) {
        const double angle = excessOver(along, brinkAt) / brinkRadius;
        return Vec3(std::min(along, brinkAt) + brinkRadius * std::sin(angle),
                    40.0 + brinkRadius * std::cos(angle), 0.0);
    };
    Track track = uprightTrack(curve, {0.0, brinkAt + brinkRadius * radians(85.0)}, 4.0);
    const double end = brinkAt + brinkRadius * radians(40.0);
    track.zones = {{.kind = kind,
                    .span = {end - 6.0, end},
                    .speed = 2.0,
                    .accelerationG = strengthG,
                    .pause = 3.0}};
    return track;
}

bool standsStill(const TrainState& state) {
    return state.speed == 0.0;
}

TEST(Pause, StopsTheNoseAtTheEndForItsTimeAndThenLetsTheTrainFall) {
    for (const ZoneKind kind : {ZoneKind::Brake, ZoneKind::Transport}) {
        const Track track = brinkWith(kind, 0.5);
        const Ride ride = simulate(track, diveTrain);
        ASSERT_EQ(ride.outcome, Outcome::Completes);
        const auto stop = std::ranges::find_if(ride.states, standsStill);
        ASSERT_NE(stop, ride.states.end());
        EXPECT_NEAR(ride.rails->distanceAt(stop->rail + 0.5 * diveTrain.length()),
                    track.zones[0].span.to, 0.05);
        EXPECT_NEAR(static_cast<double>(std::ranges::count_if(ride.states, standsStill)) * rideStep,
                    3.0, 0.02);

        const auto loose = stop + std::lround((3.0 + driveEaseTime) / rideStep) + 1;
        const CoastingTrain coasting(*ride.rails, diveTrain);
        for (const TrainState& state : std::span(loose, ride.states.end())) {
            const CoastingTrain::Accelerations own = coasting.at(state.rail, state.speed);
            ASSERT_NEAR(state.acceleration, own.free - own.losses, 0.01);
        }
    }
}

TEST(Pause, IsKeptWhateverTheStep) {
    const Rails rails(TrackPath(brinkWith(ZoneKind::Brake, 0.7)), diveTrain.railOffset());
    for (const double step : {0.005, 0.025, 0.05}) {
        TrainStepper stepper(rails, diveTrain, step);
        double stood = 0.0;
        while (stepper.state().rail < rails.length()) {
            ASSERT_EQ(stepper.advance(), Stepped::Moved);
            stood += standsStill(stepper.state()) ? step : 0.0;
        }
        EXPECT_NEAR(stood, 3.0, 2.0 * step);
    }
}

TEST(Pause, LetsThroughATrainThatItCannotStop) {
    const Ride ride = simulate(brinkWith(ZoneKind::Brake, 0.05), diveTrain);
    EXPECT_EQ(ride.outcome, Outcome::Completes);
    EXPECT_TRUE(std::ranges::none_of(ride.states, standsStill));
}

TEST(Pause, IsRefusedWhereItMeansNothing) {
    using testing::HasSubstr;
    Track track = brinkWith(ZoneKind::Lift, 0.5);
    const auto refusal = [&] { return errorFrom([&] { validate(track); }); };
    EXPECT_THAT(refusal(), HasSubstr("not a lift"));
    track.zones[0].kind = ZoneKind::Brake;
    track.zones[0].passes = {5.0};
    EXPECT_THAT(refusal(), HasSubstr("cannot have passes"));
    track.zones[0].pause = -1.0;
    EXPECT_THAT(refusal(), HasSubstr("from 0 to 60 s"));
}

} // namespace
} // namespace camelback
