#include "core/math/frame.h"
#include "core/math/noise.h"
#include "core/math/parameter_info.h"
#include "core/math/polygon.h"
#include "core/math/random.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

TEST(Frame, RollAndBankArePositiveToTheRight) {
    const Frame level = frameFacing({0.0, 0.0, -1.0});
    EXPECT_EQ(level.right(), Vec3(1.0, 0.0, 0.0));
    const Frame banked = rolled(level, 0.5);
    EXPECT_GT(banked.up.x, 0.0);
    EXPECT_NEAR(bankOf(banked), 0.5, 1e-12);
    EXPECT_NEAR(rollBetween(level, carried(banked, normalize(Vec3{0.3, 0.4, -1.0}))), 0.5, 1e-12);
}

TEST(Random, DrawsFromItsDistributions) {
    constexpr int draws = 20'000;
    Random random(7);
    double uniformSum = 0.0;
    double normalSquares = 0.0;
    for (int i = 0; i < draws; ++i) {
        uniformSum += random.uniform(2.0, 4.0);
        normalSquares += square(random.normal());
    }
    EXPECT_NEAR(uniformSum / draws, 3.0, 0.02);
    EXPECT_NEAR(normalSquares / draws, 1.0, 0.04);
    EXPECT_EQ(Random(7).bits(), Random(7).bits());
    EXPECT_NE(Random(7).bits(), Random(8).bits());
}

TEST(Noise, IsContinuousAcrossCellsAndDependsOnTheSeed) {
    EXPECT_NEAR(noise(1, Vec2{-1e-9, 0.4}), noise(1, Vec2{1e-9, 0.4}), 1e-7);
    EXPECT_NEAR(noise(1, Vec3{0.3, 0.4, 2.0 - 1e-9}), noise(1, Vec3{0.3, 0.4, 2.0}), 1e-7);
    EXPECT_NE(noise(1, Vec2{0.3, 0.4}), noise(2, Vec2{0.3, 0.4}));
}

TEST(Ramp, PassesThroughItsPointsWithoutOvershoot) {
    const Ramp ramp{{{0.0, 0.0}, {0.1, 1.0}, {1.0, 1.0}, {2.0, 0.5}}};
    EXPECT_EQ(ramp(-1.0), 0.0);
    EXPECT_EQ(ramp(0.1), 1.0);
    EXPECT_EQ(ramp(0.3), 1.0);
    EXPECT_EQ(ramp(5.0), 0.5);
}

TEST(Polygon, MeasuresDepthInsideAConcaveOutline) {
    const Polygon ell{{0, 0}, {10, 0}, {10, 4}, {4, 4}, {4, 10}, {0, 10}};
    EXPECT_DOUBLE_EQ(areaOf(ell), 64.0);
    EXPECT_DOUBLE_EQ(depthInside(ell, {1, 8}), 1.0);
    EXPECT_DOUBLE_EQ(depthInside(ell, {7, 8}), -3.0);
}

TEST(Units, ShowSpeedsAsPeopleReadThem) {
    EXPECT_EQ(formatQuantity(10.0, Unit::MetresPerSecond, UnitSystem::Metric), "36.0 km/h");
    EXPECT_EQ(formatQuantity(30.48, Unit::Metres, UnitSystem::Imperial, 0), "100 ft");
    EXPECT_EQ(formatQuantity(-0.01, Unit::G, UnitSystem::Metric), "0.0 g");
}

TEST(ParameterValue, ReadsBackWhatItWrites) {
    const ParameterInfo info{.key = "k", .slider = {0, 2}, .hard = {0, 9}, .choices = {"a", "b"}};
    for (const ParameterValue& value : std::vector<ParameterValue>{
             0.1 + 0.2, 3, true, Choice{1}, rgb(0x0a0b0c), Ramp{{{0.0, 1.0}, {0.5, 0.3}}}}) {
        EXPECT_EQ(parseValue(info, value, formatValue(info, value)), value);
    }
}

TEST(ParameterValue, RefusesBadTextByKey) {
    const ParameterInfo info{.key = "k", .slider = {0, 2}, .hard = {0, 9}};
    const auto refusal = [&](const ParameterValue& like, std::string_view text) {
        return errorFrom([&] { parseValue(info, like, text); });
    };
    EXPECT_THAT(refusal(1.0, "1,5"), HasSubstr("k takes a number"));
    EXPECT_THAT(refusal(1.0, "nan"), HasSubstr("k must be from 0 to 9"));
    EXPECT_THAT(refusal(1, "2.5"), HasSubstr("whole number"));
    EXPECT_THAT(refusal(Ramp{}, "1:0,0.5:1"), HasSubstr("rising order"));
}

} // namespace

} // namespace camelback
