#include "core/edit/forces/read_forces.h"
#include "core/edit/passing.h"
#include "core/edit/shape/cut.h"
#include "core/edit/spans.h"
#include "core/edit/tune/landmarks.h"
#include "tests/core/project/tuning_support.h"
#include "tests/support/track_measures.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

ForceCurves bankedHill(RowChoice row) {
    return {
        6.0,
        {{{0.0, 1.0}, {0.8, 2.2}, {1.2, 2.2}, {2.2, -0.5}, {3.2, -0.5}, {4.6, 2.5}, {6.0, 2.0}}},
        {{{0.0, 0.0}, {2.0, 0.0}, {3.0, 0.4}, {4.0, 0.0}}},
        {{{0.0, 0.0}, {3.6, 0.0}, {4.4, 60.0}, {5.2, 0.0}}},
        row};
}

Project openAt(double distance) {
    Project project = sampleRide();
    applyEdit(project, cutAfter(pathOf(project), distance));
    return project;
}

Project designedAtTheEnd(const Project& project, const ForceCurves& curves) {
    const double end = pathOf(project).length();
    return designByForces(project, {{end, end}, 0.0, curves}).project;
}

Project designedAsItIs(const Project& project, Range span, RowChoice row) {
    const ForceCurves curves = readForces(pathOf(project), project.settings.train, span, row);
    return designByForces(project, {span, usualJoinLength, curves}).project;
}

/// The first force span with its lowest point moved by `shift`.
Tuned withLowestPointMoved(const Project& project, double shift) {
    ForceCurves curves = project.forceSpans.at(0).curves;
    std::ranges::min_element(curves.verticalG.points, {}, &RampPoint::y)->y += shift;
    return Tuner(project).finish(ForceChange{0, curves});
}

double curveMissOf(const Project& project) {
    return forceMiss(simulateThrough(*project.track, project.settings.train),
                     project.forceSpans.at(0))
        .value();
}

class ForceDesignForRow : public testing::TestWithParam<RowChoice> {};

TEST_P(ForceDesignForRow, AnOpenEndShowsItsDrawnForcesInTheSimulation) {
    const Project project = designedAtTheEnd(openAt(165.0), bankedHill(GetParam()));
    const ForceSpan& placed = project.forceSpans.at(0);
    const ForceCurves& drawn = placed.curves;
    EXPECT_EQ(drawn.verticalG(2.5), -0.5);

    const Ride ride = simulateThrough(*project.track, {});
    const Seat seat = seatIn({}, GetParam());
    const double start = passingTime(ride, seat, placed.span.from);
    for (int step = 0; step < 595; ++step) {
        const double time = step * rideStep;
        const SeatSample sample = sampleSeat(ride, seat, ride.stateAt(start + time));
        ASSERT_NEAR(sample.force.vertical, drawn.verticalG(time), 0.05) << time;
        ASSERT_NEAR(sample.force.lateral, drawn.lateralG(time), 0.05) << time;
        ASSERT_NEAR(degrees(sample.rollRate), drawn.rollRateDps(time), 2.0) << time;
    }
    EXPECT_LT(forceMiss(simulate(*project.track, {}), placed).value(), forceToleranceG);
    EXPECT_EQ(placed.joinLength, 0.0);
}

TEST_P(ForceDesignForRow, ASpanOfACircuitShowsItsDrawnForcesAndLandsOnTheRest) {
    const Project before = designedAsItIs(sampleRide(), {300.0, 390.0}, GetParam());
    const Tuned after = withLowestPointMoved(before, -0.3);

    EXPECT_EQ(after.obstacle, "");
    EXPECT_LT(curveMissOf(after.project), forceToleranceG);
    EXPECT_FALSE(hasErrors(findingsIn(after.project)));
    EXPECT_LT(farthestBend(*before.track, *after.project.track), 5.0);
    EXPECT_LT(sharpestCurvatureChange(pathOf(after.project)), 0.02);
}

INSTANTIATE_TEST_SUITE_P(Rows, ForceDesignForRow,
                         testing::Values(RowChoice::Front, RowChoice::Middle, RowChoice::Back));

TEST(ForceDesign, CurvesReadFromATrackLeaveMuchTheSameTrack) {
    const Project project = designedAsItIs(sampleRide(), {150.0, 280.0}, RowChoice::Middle);
    EXPECT_LT(project.forceSpans.at(0).curves.verticalG.points.size(), 20U);
    EXPECT_LT(farthestBend(sampleCircuit(), *project.track), 0.5);
}

TEST(ForceDesign, ASmallChangeOfACurveMakesASmallChangeOfTrack) {
    const Project hyper = presetRide(Preset::Hyper);
    const double crest = landmarksOf(pathOf(hyper)).at(6).distance;
    const Project designed =
        designedAsItIs(hyper, widened({crest, crest}, 40.0), RowChoice::Middle);

    Project last = designed;
    for (const double shift : {0.1, 0.2, 0.3, 0.4}) {
        const Project next = withLowestPointMoved(designed, shift).project;
        EXPECT_LT(farthestBend(*last.track, *next.track), 2.5) << shift;
        EXPECT_LT(curveMissOf(next), forceToleranceG) << shift;
        EXPECT_FALSE(hasErrors(findingsIn(next))) << shift;
        last = next;
    }
}

TEST(ForceDesign, ACurveBeyondTheLimitsIsFollowedAsFarAsTheyAllow) {
    const Tuned tuned =
        withLowestPointMoved(designedAsItIs(sampleRide(), {300.0, 390.0}, RowChoice::Middle), -3.0);

    EXPECT_NE(tuned.obstacle, "");
    EXPECT_LT(curveMissOf(tuned.project), forceToleranceG);
    EXPECT_FALSE(hasErrors(findingsIn(tuned.project)));
}

TEST(ForceDesign, CurvesHoldWhileTheRideIsTuned) {
    Project project = designedAsItIs(sampleRide(), {300.0, 390.0}, RowChoice::Back);
    switchTuningOn(project);
    const Project higher = Tuner(project).finish(withSetting(project, "height_m=26")).project;

    EXPECT_NEAR(figuresOf(higher).height, 26.0, 0.1);
    EXPECT_LT(curveMissOf(higher), forceToleranceG);
}

TEST(ForceDesign, SaysWhenTheTrainRunsOutOfSpeed) {
    const Project straight{.track = straightTrack({0.0, 5.0, 0.0}, {40.0, 5.0, 0.0}, 10.0)};
    const ForceCurves climb{9.0, {{{0.0, 1.0}, {0.5, 1.8}, {1.0, 0.95}}}};
    EXPECT_THAT(errorFrom([&] { designedAtTheEnd(straight, climb); }),
                testing::HasSubstr("runs out of speed"));
}

TEST(ForceDesign, ALongerDurationStretchesAFlatTailAndAShorterOneCuts) {
    const ForceCurves curves = bankedHill(RowChoice::Middle);
    EXPECT_EQ(withDuration(withDuration(curves, 7.0), 8.0), withDuration(curves, 8.0));
    EXPECT_EQ(withDuration(curves, 3.0).verticalG.points.back(), (RampPoint{3.0, -0.5}));
}

} // namespace
} // namespace camelback
