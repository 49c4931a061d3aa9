#include "core/safety/check_forces.h"
#include "core/safety/limit_use.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::IsEmpty;
using testing::SizeIs;

/// A trace that runs straight between (seconds, g) corners on one axis, at rest on the others.
ForceTrace traceThrough(ForceAxis axis, const std::vector<Vec2>& corners) {
    ForceTrace trace;
    std::size_t next = 1;
    for (int i = 0; i * rideStep <= corners.back().x; ++i) {
        const double time = i * rideStep;
        while (next + 1 < corners.size() && corners[next].x < time) {
            ++next;
        }
        const Vec2& a = corners[next - 1];
        const Vec2& b = corners[next];
        trace.forces.emplace_back().*axis = std::lerp(a.y, b.y, (time - a.x) / (b.x - a.x));
    }
    return trace;
}

/// A trace at rest but for `force`, held for `seconds` from 1 s on.
ForceTrace pulseOf(const FeltForce& force, double seconds) {
    ForceTrace trace{std::vector<FeltForce>(100)};
    trace.forces.resize(101 + static_cast<std::size_t>(std::lround(seconds / rideStep)), force);
    trace.forces.resize(trace.forces.size() + 100);
    return trace;
}

ForceTrace pulseOf(const ForceDirection& direction, double g, double seconds) {
    FeltForce force;
    force.*direction.axis = direction.sign * g;
    return pulseOf(force, seconds);
}

Findings breachesOf(Rule rule, const ForceTrace& trace, const SafetySettings& settings = {}) {
    Findings findings = checkForces(trace, settings);
    std::erase_if(findings, [&](const Finding& finding) { return finding.rule != rule; });
    return findings;
}

struct CurveCase {
    Rule rule;
    ForceDirection direction;
    double seconds;
    double allowedG;
};

TEST(DurationCurves, PassJustInsideAndFailJustOutside) {
    using namespace direction;
    const std::vector<CurveCase> cases{
        {Rule::IntoSeat, intoSeat, 0.2, 6.0},      {Rule::IntoSeat, intoSeat, 1.5, 5.0},
        {Rule::IntoSeat, intoSeat, 3.0, 4.0},      {Rule::IntoSeat, intoSeat, 8.0, 3.0},
        {Rule::IntoSeat, intoSeat, 20.0, 2.0},     {Rule::OutOfSeat, outOfSeat, 0.2, 2.0},
        {Rule::OutOfSeat, outOfSeat, 0.35, 1.75},  {Rule::OutOfSeat, outOfSeat, 3.0, 1.5},
        {Rule::OutOfSeat, outOfSeat, 9.0, 1.1},    {Rule::Lateral, right, 0.5, 3.0},
        {Rule::Lateral, left, 1.5, 2.5},           {Rule::Lateral, left, 5.0, 2.0},
        {Rule::SpeedingUp, speedingUp, 0.8, 6.0},  {Rule::SpeedingUp, speedingUp, 4.5, 3.5},
        {Rule::SpeedingUp, speedingUp, 13.0, 2.5}, {Rule::SlowingDown, slowingDown, 0.2, 2.0},
        {Rule::SlowingDown, slowingDown, 2.0, 1.5}};
    for (const auto& [rule, way, seconds, allowedG] : cases) {
        SCOPED_TRACE(testing::Message() << keyOf(rule) << " for " << seconds << " s");
        EXPECT_THAT(breachesOf(rule, pulseOf(way, allowedG - 0.01, seconds)), IsEmpty());

        const ForceTrace over = pulseOf(way, allowedG + 0.01, seconds);
        const Findings findings = breachesOf(rule, over);
        ASSERT_THAT(findings, SizeIs(1));
        EXPECT_EQ(findings[0].severity, Severity::Error);
        EXPECT_NEAR(findings[0].value, way.sign * (allowedG + 0.01), 1e-9);
        EXPECT_NEAR(findings[0].limit, way.sign * allowedG, 1e-9);
        EXPECT_NEAR(findings[0].span.from, 1.0, 1e-9);
        EXPECT_NEAR(findings[0].span.size(), seconds, 1e-9);
        EXPECT_NEAR(curveUse(over, {}), (allowedG + 0.01) / allowedG, 1e-9);
    }
}

TEST(DurationCurves, LeaveOutEventsUnderTwoTenthsOfASecond) {
    EXPECT_THAT(breachesOf(Rule::IntoSeat, pulseOf(direction::intoSeat, 8.0, 0.19)), IsEmpty());
}

TEST(DurationCurves, CountABrokenRunAsTwoEvents) {
    ForceTrace trace = pulseOf(direction::intoSeat, 3.9, 7.0);
    EXPECT_THAT(breachesOf(Rule::IntoSeat, trace), SizeIs(1));
    trace.forces[450].vertical = 2.9;
    EXPECT_THAT(breachesOf(Rule::IntoSeat, trace), IsEmpty());
}

TEST(DurationCurves, AllowHarderBrakingWithShoulderRestraints) {
    const SafetySettings shoulder{.restraint = Restraint::OverTheShoulder};
    const auto braking = [](double g) { return pulseOf(direction::slowingDown, g, 2.0); };
    EXPECT_THAT(breachesOf(Rule::SlowingDown, braking(1.99)), SizeIs(1));
    EXPECT_THAT(breachesOf(Rule::SlowingDown, braking(1.99), shoulder), IsEmpty());
    EXPECT_THAT(breachesOf(Rule::SlowingDown, braking(2.01), shoulder), SizeIs(1));
}

TEST(Ellipses, PassJustInsideAndFailJustOutsideForEachPair) {
    // Each is 0.6 of one radius and 0.8 of another.
    for (const FeltForce& on :
         {FeltForce{3.6, -2.4, 0.0}, FeltForce{-1.2, 0.0, 4.8}, FeltForce{0.0, 1.8, -1.6}}) {
        const auto scaled = [&](double by) {
            return pulseOf({by * on.vertical, by * on.lateral, by * on.longitudinal}, 0.1);
        };
        EXPECT_THAT(breachesOf(Rule::Ellipse, scaled(0.995)), IsEmpty());
        const Findings findings = breachesOf(Rule::Ellipse, scaled(1.005));
        ASSERT_THAT(findings, SizeIs(1));
        EXPECT_NEAR(findings[0].value, 1.005, 1e-9);
    }
}

ForceTrace reversalOf(ForceAxis axis, double g, double seconds) {
    return traceThrough(
        axis, {{0, 0}, {1, g}, {1.6, g}, {1.6 + seconds, -g}, {2.2 + seconds, -g}, {4, 0}});
}

TEST(Reversals, HalveTheLimitsOfBothEvents) {
    EXPECT_THAT(breachesOf(Rule::Reversal, reversalOf(&FeltForce::lateral, 1.49, 0.1)), IsEmpty());
    const Findings both = breachesOf(Rule::Reversal, reversalOf(&FeltForce::lateral, 1.51, 0.1));
    ASSERT_THAT(both, SizeIs(2));
    EXPECT_NEAR(both[0].limit, 1.5, 1e-9);
    EXPECT_NEAR(both[1].limit, -1.5, 1e-9);

    const ForceAxis along = &FeltForce::longitudinal;
    EXPECT_THAT(breachesOf(Rule::Reversal, reversalOf(along, 0.74, 0.1)), IsEmpty());
    EXPECT_THAT(breachesOf(Rule::Reversal, reversalOf(along, 0.76, 0.1)), SizeIs(1));
}

TEST(Reversals, NeedPeaksUnderTwoTenthsOfASecondApart) {
    // The force is within a tenth of its peaks for a twentieth of the swing at each end.
    EXPECT_THAT(breachesOf(Rule::Reversal, reversalOf(&FeltForce::lateral, 2, 0.21)), SizeIs(2));
    EXPECT_THAT(breachesOf(Rule::Reversal, reversalOf(&FeltForce::lateral, 2, 0.23)), IsEmpty());
}

/// Airtime, then a rest at 1 g, then `g` for 2 s.
ForceTrace valleyAfter(double airtime, double rest, double g) {
    const double valley = 1.0 + airtime + rest;
    return traceThrough(&FeltForce::vertical, {{0, 1},
                                               {0.99, 1},
                                               {1.01, -1},
                                               {0.99 + airtime, -1},
                                               {1.01 + airtime, 1},
                                               {valley - 0.01, 1},
                                               {valley, g},
                                               {valley + 2.25, g},
                                               {valley + 2.26, 1},
                                               {valley + 3, 1}});
}

TEST(AfterAirtime, LowersTheCurveIntoTheSeat) {
    EXPECT_THAT(breachesOf(Rule::AfterAirtime, valleyAfter(3.05, 1, 2.95)), IsEmpty());
    const Findings findings = breachesOf(Rule::AfterAirtime, valleyAfter(3.05, 1, 3.05));
    ASSERT_THAT(findings, SizeIs(1));
    EXPECT_NEAR(findings[0].limit, 3.0, 0.01);
}

TEST(AfterAirtime, NeedsThreeSecondsAndLastsSix) {
    EXPECT_THAT(breachesOf(Rule::AfterAirtime, valleyAfter(2.95, 1, 3.05)), IsEmpty());
    EXPECT_THAT(breachesOf(Rule::AfterAirtime, valleyAfter(3.05, 3.72, 3.05)), SizeIs(1));
    EXPECT_THAT(breachesOf(Rule::AfterAirtime, valleyAfter(3.05, 3.8, 3.05)), IsEmpty());
}

ForceTrace riseAfter(double airtime, double rise) {
    const double end = 1.0 + airtime;
    return traceThrough(
        &FeltForce::vertical,
        {{0, 1}, {1, 0}, {end - 0.5 * rise, -1}, {end + 1.5 * rise, 3}, {end + 1, 3}});
}

TEST(RiseFromAirtime, MustTakeLongEnough) {
    EXPECT_THAT(breachesOf(Rule::RiseFromAirtime, riseAfter(0.5, 0.134)), IsEmpty());
    const Findings findings = breachesOf(Rule::RiseFromAirtime, riseAfter(0.5, 0.132));
    ASSERT_THAT(findings, SizeIs(1));
    EXPECT_NEAR(findings[0].value, 0.132, 1e-6);
}

TEST(RiseFromAirtime, NeedsTwoTenthsOfASecondOfAirtime) {
    EXPECT_THAT(breachesOf(Rule::RiseFromAirtime, riseAfter(0.19, 0.1)), IsEmpty());
    EXPECT_THAT(breachesOf(Rule::RiseFromAirtime, riseAfter(0.21, 0.1)), SizeIs(1));
}

TEST(Onset, WarnsAboveTheAdvisedRateAndFailsAboveTheLimit) {
    for (const ForceAxis axis : forceAxes) {
        const auto onsets = [&](double rate) {
            return breachesOf(
                Rule::Onset,
                traceThrough(axis, {{0, 0}, {1, 0}, {1.2, 0.2 * rate}, {2, 0.2 * rate}}));
        };
        EXPECT_THAT(onsets(9.9), IsEmpty());
        EXPECT_EQ(onsets(10.1).at(0).severity, Severity::Warning);
        EXPECT_EQ(onsets(-14.9).at(0).severity, Severity::Warning);
        EXPECT_EQ(onsets(-15.1).at(0).severity, Severity::Error);
        EXPECT_NEAR(onsets(15.1).at(0).value, 15.1, 1e-9);
    }
}

TEST(LimitUse, PassesOneOverTheSameSamplesAsTheFinding) {
    const ForceTrace trace =
        traceThrough(&FeltForce::vertical, {{0, 1}, {2, 1}, {3, 4.6}, {5, 4.6}, {6, 1}, {8, 1}});
    const Findings findings = checkForces(trace, {});
    ASSERT_THAT(findings, SizeIs(1));
    const std::vector<double> use = limitUse(trace, {});
    for (std::size_t index = 0; index < use.size(); ++index) {
        EXPECT_EQ(use[index] > 1.0, findings[0].span.contains(trace.timeAt(index))) << index;
    }
    EXPECT_DOUBLE_EQ(*std::ranges::max_element(use), curveUse(trace, {}));
}

} // namespace
} // namespace camelback
