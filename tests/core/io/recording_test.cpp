#include "core/io/analysis/report.h"
#include "core/math/random.h"
#include "core/safety/safety_settings.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/test_files.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::Contains;
using testing::HasSubstr;

/// Rest, a launch, then valleys and hills with a little sway.
FeltForce madeUpForce(double time) {
    const double riding = ease(time - 9.0) * ease(21.0 - time);
    return {1.0 + 2.0 * riding * std::sin(pi * (time - 9.0) / 2.0),
            0.3 * riding * std::sin(pi * time), 0.8 * ease(time - 5.0) * ease(8.0 - time)};
}

/// 25 s of that ride: `header`, then the row that `rowAt(time, force)` gives for each step.
template <typename Row>
std::string logText(const std::string& header, const Row& rowAt, double jitter = 0.0) {
    Random random(2);
    std::string text = header.empty() ? "" : header + "\n";
    for (int step = 0; step <= 1250; ++step) {
        const double time = 0.02 * step + (step > 0 ? random.uniform(-jitter, jitter) : 0.0);
        text += rowAt(time, madeUpForce(time)) + "\n";
    }
    return text;
}

std::string riderRow(double time, const FeltForce& force) {
    return fmt::format("{:.4f},{:.5f},{:.5f},{:.5f}", time, force.lateral, force.vertical,
                       force.longitudinal);
}

constexpr auto riderHeader = "Time,Lateral,Vertical,Longitudinal";

/// A log in m/s² from a sensor that sits as `mount` says.
std::string sensorLog(const SensorMount& mount, const std::string& header = "time,x,y,z") {
    return logText(header, [&](double time, const FeltForce& force) {
        const Frame& rider = mount.rider;
        const Vec3 reading = gravity * (rider.up * force.vertical + rider.right() * force.lateral +
                                        rider.front * force.longitudinal + mount.offset);
        return fmt::format("{:.2f},{:.4f},{:.4f},{:.4f}", time, reading.x, reading.y, reading.z);
    });
}

double worstMiss(const Recording& recording) {
    double worst = 0.0;
    for (std::size_t i = 0; i < recording.trace.forces.size(); ++i) {
        worst = std::max(worst, distance(partsOf(recording.trace.forces[i]),
                                         partsOf(madeUpForce(recording.trace.timeAt(i)))));
    }
    return worst;
}

std::string refusalOfLog(const std::string& text, const RecordingOptions& options = {}) {
    return errorFrom([&] { parseRecording(text, options); });
}

TEST(Recording, KeepsEvenRowsInRiderAxesAsTheyAre) {
    const Recording recording = parseRecording(logText(riderHeader, riderRow));
    EXPECT_EQ(recording.trace.forces.size(), 1251U);
    EXPECT_LT(worstMiss(recording), 1e-4);
}

TEST(Recording, ResamplesUnevenSteps) {
    const Recording recording = parseRecording(logText(riderHeader, riderRow, 0.009));
    EXPECT_LT(worstMiss(recording), 0.02);
    EXPECT_THAT(recording.assumptions, Contains(HasSubstr("unevenly spaced")));
}

TEST(Recording, TakesUnitsFromHeadingsAndCountsClockTimesFromTheStart) {
    const auto row = [](double time, const FeltForce& force) {
        return fmt::format("{:.0f};{:.4f};{:.4f};{:.4f}", 1.7e12 + 1000.0 * time,
                           gravity * force.vertical, gravity * force.lateral,
                           gravity * force.longitudinal);
    };
    const std::string header = "Timestamp (ms);VERTICAL [m/s²];lateral_mps2;Longitudinal (m/s^2)";
    EXPECT_LT(worstMiss(parseRecording(logText(header, row))), 1e-4);
    EXPECT_LT(worstMiss(parseRecording(logText("time;vertical;lateral;longitudinal", row))), 1e-4);
    const auto overMidnight = [](double time, const FeltForce& force) {
        const std::string clock = time < 10.0 ? fmt::format("01T23:59:{:05.2f}Z", 50.0 + time)
                                              : fmt::format("02T00:00:{:05.2f}Z", time - 10.0);
        return fmt::format("2024-05-{},{},{},{}", clock, force.lateral, force.vertical,
                           force.longitudinal);
    };
    EXPECT_LT(worstMiss(parseRecording(logText(riderHeader, overMidnight))), 1e-4);
}

TEST(Recording, FindsHowATiltedSensorSat) {
    const Frame rider = frameFacing(normalize(Vec3{-0.3, 0.5, -0.8}), {0.9, 0.1, -0.4});
    EXPECT_LT(worstMiss(parseRecording(sensorLog({rider}))), 0.01);
    EXPECT_LT(worstMiss(parseRecording(sensorLog({rider}, ""))), 0.01);
}

TEST(Recording, TakesOffTheOffsetOfASensorThatWasNotZeroed) {
    const Recording recording = parseRecording(sensorLog({{{0, 0, 1}, {0, 1, 0}}, {0, 0, -0.8}}));
    EXPECT_LT(worstMiss(recording), 0.05);
    EXPECT_THAT(recording.assumptions, Contains(HasSubstr("offset")));
}

TEST(Recording, UsesTheAxesThatAreNamed) {
    const std::string text = sensorLog({{{0, -1, 0}, {0, 0, 1}}});
    EXPECT_LT(
        worstMiss(parseRecording(text, {.up = SensorAxis::PlusZ, .front = SensorAxis::MinusY})),
        1e-4);
    EXPECT_GT(
        worstMiss(parseRecording(text, {.up = SensorAxis::PlusZ, .front = SensorAxis::PlusY})),
        1.0);
    EXPECT_THAT(refusalOfLog(text, {.up = SensorAxis::PlusZ, .front = SensorAxis::MinusZ}),
                HasSubstr("both up and to the front"));
}

TEST(Recording, IsRefusedWithTheCause) {
    const std::string good = logText(riderHeader, riderRow);
    EXPECT_THAT(refusalOfLog(logText("when,a,b,c", riderRow)), HasSubstr("no column of times"));
    EXPECT_THAT(refusalOfLog(logText("time,a,b,c", riderRow)), HasSubstr("three columns"));
    EXPECT_THAT(refusalOfLog(logText("time_s,x_m,y_m,z_m", riderRow)), HasSubstr("\"x_m\""));
    EXPECT_THAT(refusalOfLog(good + "3,0,1,0\n"), HasSubstr("line 1253: the time goes backwards"));
    EXPECT_THAT(refusalOfLog(good + "26,0,high,0\n"), HasSubstr("line 1253"));
    EXPECT_THAT(refusalOfLog(good + "26,0,1e200,0\n"), HasSubstr("line 1253"));
    EXPECT_THAT(refusalOfLog(good + "1e9,0,1,0\n"), HasSubstr("must last"));
    EXPECT_THAT(refusalOfLog(good, {.forceUnit = ForceUnit::MetresPerSecondSquared}),
                HasSubstr("must include gravity"));
    EXPECT_THAT(refusalOfLog(good, {.up = SensorAxis::PlusX}), HasSubstr("already in the rider's"));

    const auto inMilliseconds = [](double time, const FeltForce& force) {
        return riderRow(1000.0 * time, force);
    };
    EXPECT_THAT(refusalOfLog(logText(riderHeader, inMilliseconds)), HasSubstr("20 s apart"));
    const auto still = [](double time, const FeltForce&) { return riderRow(time, {}); };
    EXPECT_THAT(refusalOfLog(logText("time,x,y,z", still)), HasSubstr("name the axes"));
}

TEST(Recording, OfRealRidesUsesTheCurvesAsOthersFound) {
    if (!outsideFile("logs/zadra.csv")) {
        GTEST_SKIP() << outsideFileMissing;
    }
    const auto check = [](const std::string& name) {
        return checkRecording(readRecording(outsideFile("logs/" + name + ".csv").value()), {});
    };
    EXPECT_NEAR(check("shambhala").curveUse, 0.84, 0.02);
    EXPECT_NEAR(check("taron").curveUse, 0.70, 0.02);
    const RecordingCheck zadra = check("zadra");
    EXPECT_NEAR(zadra.curveUse, 1.11, 0.02);
    const auto braking = std::ranges::find(zadra.findings, Rule::SlowingDown, &Finding::rule);
    ASSERT_NE(braking, zadra.findings.end());
    EXPECT_NEAR(braking->place, 164.0, 0.5);
}

TEST(Recording, InSensorAxesRestsAtOneGAndIsLaunchedForwards) {
    const auto path = outsideFile("logs/kanonen.csv");
    if (!path) {
        GTEST_SKIP() << outsideFileMissing;
    }
    const ForceTrace trace = filtered(readRecording(*path).trace);
    EXPECT_LT(distance(partsOf(trace.forces[trace.indexAt(20.0)]), partsOf({})), 0.1);
    EXPECT_GT(trace.forces[trace.indexAt(31.6)].longitudinal, 1.0);
    EXPECT_GT(trace.forces[trace.indexAt(40.3)].vertical, 3.0);
}

} // namespace
} // namespace camelback
