#include "core/physics/loss_fit.h"
#include "core/physics/speed_profile.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

constexpr Train wornTrain{.rollingFriction = 0.014, .dragArea = 1.4 * 3.9};

TEST(LossFit, RecoversLossesFromARideTime) {
    const Track track = sampleCircuit();
    const Train fitted = fitLosses(track, {}, KnownRideTime{simulate(track, wornTrain).duration()});
    EXPECT_NEAR(fitted.rollingFriction, wornTrain.rollingFriction, 1e-4);
    EXPECT_NEAR(fitted.dragArea, wornTrain.dragArea, 0.04);
}

TEST(LossFit, RecoversLossesFromASpeed) {
    const Track track = sampleCircuit();
    const double speed = SpeedProfile(simulate(track, wornTrain)).at(450.0);
    EXPECT_NEAR(fitLosses(track, {}, KnownSpeed{450.0, speed}).rollingFriction,
                wornTrain.rollingFriction, 1e-4);
}

TEST(LossFit, EasesAStallingTrainUntilItGetsRoundEvenCold) {
    const Track track = sampleCircuit();
    const Train stalling{.rollingFriction = 0.05};
    ASSERT_FALSE(getsRound(simulate(track, stalling)));
    const Train fitted = fitLosses(track, stalling, CompletesLap{});
    EXPECT_TRUE(getsRound(simulate(track, emptyOnAColdDay(fitted))));
    EXPECT_GT(fitted.rollingFriction, 0.012);
    EXPECT_EQ(fitLosses(track, {}, CompletesLap{}), Train());
}

TEST(LossFit, SaysWhatCannotBeReached) {
    const auto faultOf = [](const Track& track, const LossTarget& target) {
        return errorFrom([&] { fitLosses(track, {}, target); });
    };
    EXPECT_THAT(faultOf(sampleCircuit(), KnownRideTime{5.0}), HasSubstr("the nearest is"));
    EXPECT_THAT(faultOf(sampleCircuit(), KnownSpeed{300.0, 80.0}), HasSubstr("the nearest is"));
    EXPECT_THAT(faultOf(sampleCircuit(), KnownSpeed{9000.0, 8.0}), HasSubstr("not on the track"));
    EXPECT_THAT(faultOf(straightTrack({}, {100.0, 30.0, 0.0}, 10.0), CompletesLap{}),
                HasSubstr("even without friction"));
}

} // namespace
} // namespace camelback
