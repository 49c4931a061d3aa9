#include "core/physics/banking.h"
#include "core/physics/seat_forces.h"
#include "core/physics/statistics.h"
#include "core/track/roll_fit.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

Track unbankedOval() {
    Track track = sampleCircuit();
    track.ups.assign(track.ups.size(), worldUp);
    return track;
}

RideStatistics figuresOf(const Track& track, const Train& train) {
    return measure(simulate(track, train), flatTerrain());
}

double bankDegAt(const Track& track, double distance) {
    return degrees(bankOf(TrackPath(track).at(distance).frame));
}

/// Turns of 30 m radius to alternate sides, with a change every 50 m.
Track slalomAt(double speed) {
    return uprightTrack([](double x) { return Vec3(x, 0.0, 8.0 * std::sin(x / 15.5)); },
                        {0.0, 300.0}, speed);
}

TEST(Banking, LeavesNoLateralForceInASteadyTurn) {
    const Track turn =
        uprightTrack([](double s) { return 30.0 * headingVector(s / 30.0); }, {0.0, 150.0}, 20.0);
    const Track banked = bankAutomatically(turn, losslessPoint, {});
    EXPECT_NEAR(bankDegAt(banked, 75.0), degrees(std::atan(square(20.0) / 30.0 / gravity)), 0.6);
    EXPECT_NEAR(traceSeat(simulate(banked, losslessPoint), {}).at(300).force.lateral, 0.0, 0.02);
    EXPECT_EQ(banked.nodes, turn.nodes);
}

TEST(Banking, StaysUprightOverAnEjectorHill) {
    const Track hill = uprightTrack(
        [](double x) { return Vec3(x, -10.0 * std::cos(x / 18.0), 0.5 * std::sin(x / 30.0)); },
        {0.0, 113.0}, 33.0);
    const Track banked = bankAutomatically(hill, losslessPoint, {});
    ASSERT_LT(figuresOf(banked, losslessPoint).minG, -0.7);
    for (int distance = 0; distance < 120; distance += 2) {
        EXPECT_LT(std::abs(bankDegAt(banked, distance)), 5.0) << distance;
    }
}

TEST(Banking, GoesThroughALoop) {
    const Track loop = uprightTrack(
        [](double s) {
            const double angle = s / 10.0;
            return Vec3(10.0 * std::sin(angle), -10.0 * std::cos(angle), 0.05 * s);
        },
        {0.0, 20.0 * pi}, 22.0);
    const std::array start{RollMark{0.0, worldUp}};
    const Track banked =
        bankAutomatically(withRoll(TrackPath(loop), start, 1e-3), losslessPoint, {});
    const RideStatistics figures = figuresOf(banked, losslessPoint);
    EXPECT_EQ(figures.inversions, 1);
    EXPECT_LT(figures.maxLateralG, 0.2);
}

TEST(Banking, RespectsTheRollRateLimitInEveryRow) {
    for (const double limit : {30.0, 60.0, 120.0}) {
        const Train train;
        const Ride ride =
            simulate(bankAutomatically(slalomAt(32.0), train, {.rollRateLimitDps = limit}), train);
        double fastest = 0.0;
        for (const int row : {0, train.rows() / 2, train.rows() - 1}) {
            for (const SeatSample& sample : traceSeat(ride, {.row = row})) {
                fastest = std::max(fastest, degrees(std::abs(sample.rollRate)));
            }
        }
        EXPECT_LT(fastest, limit);
        EXPECT_GT(fastest, 0.7 * limit);
    }
}

TEST(Banking, LeadsIntoATurnByTheLookAhead) {
    const Track now =
        bankAutomatically(slalomAt(12.0), losslessPoint, {.lookAhead = {{{0.0, 0.0}}}});
    const Track early =
        bankAutomatically(slalomAt(12.0), losslessPoint, {.lookAhead = {{{0.0, 6.0}}}});
    EXPECT_NEAR(bankDegAt(early, 100.0), bankDegAt(now, 106.0), 1.5);
    EXPECT_GT(std::abs(bankDegAt(early, 100.0) - bankDegAt(now, 100.0)), 5.0);
}

TEST(Banking, KeepsZonesUpright) {
    Track track = unbankedOval();
    track.zones.insert(track.zones.begin() + 2, typicalZone(ZoneKind::Brake, {200.0, 215.0}));
    track.zones[2].speed = 30.0;
    const Track banked = bankAutomatically(track, {}, {});
    for (const Zone& zone : banked.zones) {
        EXPECT_NEAR(bankDegAt(banked, zone.span.middle()), 0.0, 0.05);
        EXPECT_NEAR(bankDegAt(banked, zone.span.from), 0.0, 1.0);
    }
    EXPECT_GT(bankDegAt(banked, 510.0), 30.0);
}

TEST(Banking, ChangesNothingBeyondASpan) {
    const Track track = unbankedOval();
    const Track banked = bankAutomatically(track, {}, {}, Range{150.0, 280.0});
    EXPECT_GT(bankDegAt(banked, 210.0), 30.0);
    for (const double distance : {140.0, 290.0, 510.0}) {
        EXPECT_EQ(bankDegAt(banked, distance), bankDegAt(track, distance));
    }
    EXPECT_LT(figuresOf(banked, {}).maxRollRateDps, 120.0);
}

TEST(Banking, BanksTrackThatTheTrainNeverReaches) {
    const Train sluggish{.rollingFriction = 0.06};
    ASSERT_NE(simulate(unbankedOval(), sluggish).outcome, Outcome::Completes);
    EXPECT_GT(bankDegAt(bankAutomatically(unbankedOval(), sluggish, {}), 520.0), 3.0);
}

} // namespace
} // namespace camelback
