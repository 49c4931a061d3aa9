#include "core/math/random.h"
#include "core/safety/check_shape.h"
#include "core/safety/check_solids.h"
#include "core/safety/merge_findings.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;
using testing::SizeIs;

/// 100 m along X from the origin, with its heart 10 m up: the envelope reaches up to 11.3 m.
TrackPath levelRun() {
    return TrackPath(straightTrack({0, 10, 0}, {100, 10, 0}, 10.0));
}

Findings shapeFindings(const TrackPath& path, const Site& site = {}, const Train& train = {}) {
    return merged(checkShape(path, train, site, {}));
}

TEST(RiderEnvelope, MeasuresToItsSidesTopAndFloor) {
    const RiderEnvelope envelope(levelRun(), {});
    EXPECT_NEAR(envelope.clearance({50, 10, 5}), 3.4, 1e-6);
    EXPECT_NEAR(envelope.clearance({50, 15.3, -4.6}), 5.0, 1e-6);
    EXPECT_NEAR(envelope.clearance({50, 8.9, 0}), 0.2, 1e-6);
    EXPECT_NEAR(envelope.clearance({50.2, 11, 0}), -0.3, 1e-6);
    EXPECT_EQ(envelope.clearance({50, 10, 50}, 2.0), 2.0);
}

TEST(RiderEnvelope, HangsBelowTheRailsOfAHungTrain) {
    const RiderEnvelope envelope(levelRun(), {.hung = true});
    EXPECT_NEAR(envelope.clearance({50, 7.7, 0}), 1.0, 1e-6);
    EXPECT_NEAR(envelope.clearance({50, 11.1, 0}), 0.2, 1e-6);
}

TEST(RiderEnvelope, IsEnteredByEachShapeOnlyOnceItTouches) {
    const RiderEnvelope envelope(levelRun(), {});
    for (const double gap : {0.01, -0.01}) {
        const double side = 1.6 + gap;
        const double diagonal = std::sqrt(0.5);
        const Box turned{{50, 10, side + 2.0 * diagonal},
                         {1, 1, 1},
                         {Vec3{diagonal, 0, diagonal}, worldUp, Vec3{-diagonal, 0, diagonal}}};
        // Slants past the top corner, so that its bounds overlap the envelope either way.
        const Triangle slanted{Vec3{0, 6.3, side + 5}, {100, 6.3, side + 5}, {50, 16.3, side - 5}};
        const Capsule strut{
            {50, 6.3, side + 5 + 0.6 * diagonal}, {50, 16.3, side - 5 + 0.6 * diagonal}, 0.3};
        EXPECT_EQ(envelope.entered(strut), gap < 0.0);
        EXPECT_EQ(envelope.entered(turned), gap < 0.0);
        EXPECT_EQ(envelope.entered(slanted), gap < 0.0);
    }
}

TEST(RiderEnvelope, LeavesNoGapRoundACircuitAndAgreesWithItsOwnClearance) {
    const TrackPath path(sampleCircuit());
    const RiderEnvelope envelope(path, {});
    Random random(3);
    for (int trial = 0; trial < 2000; ++trial) {
        const TrackPoint point = path.at(random.uniform(0.0, path.length()));
        const Vec3 corner = 1.25 * point.frame.up + random.sign() * 1.55 * point.frame.right();
        EXPECT_LT(envelope.clearance(point.position + corner), 0.0);

        const Vec3 outside = point.position + corner * random.uniform(1.2, 4.0);
        const double gap = envelope.clearance(outside);
        EXPECT_FALSE(envelope.entered(Capsule{outside, outside, gap - 0.001}));
        EXPECT_TRUE(envelope.entered(Capsule{outside, outside, gap + 0.001}));
    }
}

TEST(Clearance, NamesASolidAndWhereItEnters) {
    const std::vector<Solid> solids{{"A support", {{{30, 0, 1.7}, {30, 20, 1.7}, 0.3}}},
                                    {"A support", {{{60, 0, 1.91}, {60, 20, 1.91}, 0.3}}}};
    const Findings findings = checkSolids({levelRun(), {}}, solids, Rule::SupportClearance);
    ASSERT_THAT(findings, SizeIs(1));
    EXPECT_EQ(describe(findings[0]), "A support enters the rider envelope: by 0.20 m.");
    EXPECT_NEAR(findings[0].place, 30.0, 0.6);
}

TEST(Clearance, FindsAnObstacleJustInsideTheEnvelope) {
    const auto under = [](double height) {
        const TriangleMesh deck{{{70, height, -9}, {70, height, 9}, {74, height, 0}}, {{0, 1, 2}}};
        return shapeFindings(levelRun(), {.obstacles = {{"Bridge", deck}}});
    };
    EXPECT_THAT(under(11.31), IsEmpty());
    const Findings findings = under(11.29);
    ASSERT_THAT(findings, SizeIs(1));
    EXPECT_THAT(findings[0].message, HasSubstr("\"Bridge\""));
    EXPECT_NEAR(findings[0].span.from, 70.0, 0.5);
    EXPECT_NEAR(findings[0].span.to, 74.0, 0.5);
}

/// A figure of eight whose two levels cross at right angles over the origin, `gap` apart.
TrackPath figureOfEight(double gap) {
    constexpr double size = 60.0;
    const auto position = [=](double s) {
        const double angle = s / size;
        return Vec3{size * std::cos(angle), 10.0 + 0.5 * gap * std::sin(angle),
                    0.5 * size * std::sin(2.0 * angle)};
    };
    return TrackPath(trackAlong(
        position, [](double) { return worldUp; }, {0.0, 2.0 * pi * size}, true));
}

TEST(Clearance, FindsAPlantedCrossingOnTheLowerTrack) {
    // The envelope reaches 1.3 m above one heart, and the spine 1.7 m below the other.
    EXPECT_THAT(shapeFindings(figureOfEight(3.02)), IsEmpty());
    const TrackPath path = figureOfEight(2.98);
    const Findings findings = shapeFindings(path);
    ASSERT_THAT(findings, SizeIs(1));
    EXPECT_EQ(findings[0].rule, Rule::TrackClearance);
    EXPECT_EQ(findings[0].severity, Severity::Error);
    EXPECT_LT(distance(path.at(findings[0].place).position, Vec3{0, 8.51, 0}), 1.2);
}

TEST(Clearance, WarnsWhereOnlyTheEnvelopesOverlap) {
    const auto hairpin = [](double gap) {
        const auto position = [=](double s) {
            const double angle = s / 50.0;
            const double width = 0.5 * gap + 12.0 * square(std::cos(angle));
            return Vec3{60.0 * std::cos(angle), 10.0, width * std::sin(angle)};
        };
        const Curve up = [](double) { return worldUp; };
        return shapeFindings(TrackPath(trackAlong(position, up, {0.0, 100.0 * pi}, true)));
    };
    EXPECT_THAT(hairpin(3.22), IsEmpty());
    const Findings findings = hairpin(3.18);
    ASSERT_THAT(findings, SizeIs(2));
    EXPECT_FALSE(hasErrors(findings));
}

TEST(Clearance, FindsAPlantedGroundStrike) {
    const auto mound = [](float height) {
        Terrain terrain{{0, -10}, 5.0, 21, 5, std::vector<float>(105)};
        terrain.heights[terrain.indexOf(8, 2)] = height;
        return shapeFindings(levelRun(), {.terrain = terrain});
    };
    EXPECT_THAT(mound(8.28F), IsEmpty());
    const Findings findings = mound(8.5F);
    ASSERT_THAT(findings, SizeIs(1));
    EXPECT_EQ(findings[0].rule, Rule::GroundClearance);
    EXPECT_NEAR(findings[0].place, 40.0, 0.5);
    EXPECT_THAT(shapeFindings(levelRun(), {.terrain = flatTerrain(8.32)}), SizeIs(1));
}

TEST(Clearance, KeepsTheEnvelopeWithinThePlot) {
    const auto on = [](Plot plot) { return shapeFindings(levelRun(), {.plot = std::move(plot)}); };
    EXPECT_THAT(on({.length = 300, .width = 3.22}), IsEmpty());
    EXPECT_EQ(on({.length = 300, .width = 3.18}).at(0).rule, Rule::Boundary);
    EXPECT_NEAR(on({.length = 160, .width = 100}).at(0).span.from, 80.0, 0.6);

    EXPECT_THAT(on({.ceiling = 11.31}), IsEmpty());
    EXPECT_EQ(on({.ceiling = 11.29}).at(0).rule, Rule::Ceiling);

    EXPECT_THAT(on({.keepOuts = {cornersOf({{60, 1.61}, {70, 20}})}}), IsEmpty());
    const Findings pond = on({.keepOuts = {cornersOf({{60, 1.59}, {70, 20}})}});
    ASSERT_THAT(pond, SizeIs(1));
    EXPECT_EQ(pond[0].rule, Rule::KeepOut);
    EXPECT_NEAR(pond[0].span.middle(), 65.0, 0.5);
}

} // namespace
} // namespace camelback
