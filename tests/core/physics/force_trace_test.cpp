#include "core/math/random.h"
#include "core/physics/held_forces.h"
#include "core/physics/log_alignment.h"
#include "core/physics/roughness.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

/// The size that a sine wave of 1 g has once the filter has settled.
double gainAt(double hertz, double step) {
    ForceTrace wave{.step = step};
    for (int i = 0; i * step < 20.0; ++i) {
        wave.forces.push_back({.lateral = std::sin(2.0 * pi * hertz * i * step)});
    }
    const ForceTrace passed = filtered(wave);
    const auto settled = std::span(passed.forces).last(passed.forces.size() / 2);
    double power = 0.0;
    for (const FeltForce& force : settled) {
        power += square(force.lateral) / static_cast<double>(settled.size());
    }
    return std::sqrt(2.0 * power);
}

TEST(ForceFilter, HasTheResponseOfAFourPoleButterworthAtFiveHertz) {
    EXPECT_NEAR(gainAt(1.0, 0.01), 1.0, 0.002);
    EXPECT_NEAR(gainAt(5.0, 0.01), std::sqrt(0.5), 0.002);
    EXPECT_NEAR(gainAt(5.0, 0.02), std::sqrt(0.5), 0.002);
    EXPECT_NEAR(gainAt(10.0, 0.001), 1.0 / std::sqrt(257.0), 0.001);
}

TEST(ForceFilter, StartsAtRestOnTheFirstValue) {
    const FeltForce steady{3.0, -1.0, 0.5};
    for (const FeltForce& force : filtered({std::vector(50, steady)}).forces) {
        EXPECT_LT(distance(partsOf(force), partsOf(steady)), 1e-12);
    }
}

TEST(HeldForces, AgreeWithTryingEveryWindow) {
    Random random(5);
    ForceTrace trace;
    for (double g = 2.0; trace.forces.size() < 300; g += 0.25 * (random.below(3) - 1)) {
        trace.forces.push_back({g});
    }
    const std::vector<HeldForce> strongest = strongestHeld(trace, {direction::intoSeat, -100.0});
    for (std::size_t size = 1; size <= trace.forces.size(); size += 7) {
        double best = -100.0;
        for (std::size_t first = 0; first + size <= trace.forces.size(); ++first) {
            const auto window = std::span(trace.forces).subspan(first, size);
            best = std::max(best, std::ranges::min(window, {}, &FeltForce::vertical).vertical);
        }
        const auto held = std::ranges::find_if(strongest, [&](const HeldForce& event) {
            return event.run.last - event.run.first + 1 >= size;
        });
        ASSERT_NE(held, strongest.end());
        EXPECT_EQ(held->g, best) << size;
    }
}

TEST(RowTrace, GivesTheForcesOfEverySeatInTheRow) {
    const Ride ride = simulate(sampleCircuit(), {});
    const RowTrace row = traceRow(ride, 2);
    const std::vector<SeatSample> seat = traceSeat(ride, {2, -0.9});
    for (std::size_t i = 0; i < seat.size(); ++i) {
        const Vec3 force = partsOf(row.centre[i].force) - 0.9 * partsOf(row.perMetreRight[i]);
        ASSERT_LT(distance(force, partsOf(seat[i].force)), 1e-12);
    }
}

std::vector<SeatSample> shakenRun(double speed, const Roughness& roughness) {
    std::vector<SeatSample> trace(40'000);
    for (std::size_t i = 0; i < trace.size(); ++i) {
        trace[i] = {.distance = 0.2 * static_cast<double>(i), .speed = speed};
    }
    addRoughness(trace, roughness);
    return trace;
}

double verticalShake(const std::vector<SeatSample>& trace) {
    double power = 0.0;
    for (const SeatSample& sample : trace) {
        power += square(sample.force.vertical - 1.0) / static_cast<double>(trace.size());
    }
    return std::sqrt(power);
}

TEST(Roughness, HasTheSetStrengthAndGrowsWithSpeed) {
    EXPECT_NEAR(verticalShake(shakenRun(20.0, {0.1})), 0.1, 0.003);
    EXPECT_NEAR(verticalShake(shakenRun(30.0, {0.1})), 0.15, 0.005);
    EXPECT_EQ(verticalShake(shakenRun(0.0, {0.1})), 0.0);
    EXPECT_EQ(verticalShake(shakenRun(20.0, {})), 0.0);
}

TEST(Roughness, FollowsItsSeed) {
    EXPECT_EQ(shakenRun(20.0, {0.1, 7})[500].force, shakenRun(20.0, {0.1, 7})[500].force);
    EXPECT_NE(shakenRun(20.0, {0.1, 7})[500].force, shakenRun(20.0, {0.1, 8})[500].force);
}

TEST(LogAlignment, FindsTheShiftOfANoisyRecordingThatStartsEarlyOrLate) {
    const ForceTrace simulation = forcesOf(traceSeat(simulate(sampleCircuit(), {}), {6}));
    for (const double shift : {-83.37, 12.5}) {
        Random random(1);
        ForceTrace recording{.step = 0.02, .start = 5.0};
        while (recording.forces.size() < 10'000) {
            const double time = recording.timeAt(recording.forces.size()) + shift;
            FeltForce force = simulation.forces[simulation.indexAt(time)];
            force.vertical += random.normal(0.0, 0.1);
            recording.forces.push_back(force);
        }
        const Alignment alignment = align(recording, simulation);
        EXPECT_NEAR(alignment.shift, shift, 0.03);
        EXPECT_GT(alignment.match, 0.8);
    }
}

TEST(LogAlignment, FindsNoMatchInNoise) {
    Random random(1);
    ForceTrace noise;
    while (noise.forces.size() < 10'000) {
        noise.forces.push_back({random.normal(1.0, 1.0)});
    }
    EXPECT_LT(align(noise, forcesOf(traceSeat(simulate(sampleCircuit(), {}), {6}))).match, 0.1);
}

} // namespace
} // namespace camelback
