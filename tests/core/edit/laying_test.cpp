#include "core/edit/cut.h"
#include "core/edit/draw.h"
#include "core/edit/follow_forces.h"
#include "core/edit/passing.h"
#include "core/edit/read_forces.h"
#include "core/edit/roll.h"
#include "core/edit/splice.h"
#include "core/edit/station_and_lift.h"
#include "core/physics/inversions.h"
#include "tests/core/edit/track_measures.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

Drawing smallOval() {
    return {{{{125.0, 5.0}, {}},
             {{150.0, 45.0}, 8.0},
             {{110.0, 80.0}, {}},
             {{40.0, 80.0}, 9.0},
             {{-40.0, 80.0}, {}},
             {{-90.0, 40.0}, {}}},
            true};
}

TEST(Drawing, LaysAStationAndAStraightLiftOfTheAskedHeight) {
    const TrackPath path(
        layStationAndLift({{10.0, 20.0}, 0.5 * pi, 30.0, 35.0}, {}, flatTerrain(5.0)));
    const TrackPoint top = path.at(path.length());
    EXPECT_NEAR(top.position.y, 35.0, 0.01);
    EXPECT_NEAR(top.position.x, 10.0, 1e-6);
    EXPECT_NEAR(top.frame.front.y, 0.0, 1e-3);
    EXPECT_NEAR(degrees(pitchOf(path.at(50.0).frame.front)), 35.0, 0.01);
    EXPECT_NEAR(path.at(path.track().zones[0].span.middle()).position.z, 20.0, 0.01);
    EXPECT_EQ(simulate(path.track(), {}).outcome, Outcome::Completes);
    EXPECT_THAT(errorFrom([] {
                    layStationAndLift({{}, 0.0, 3.0}, {}, flatTerrain());
                }),
                testing::HasSubstr("at least 4.7 m"));
}

TEST(Drawing, AClosedDrawingGoesThroughItsPointsAndTheTrainGetsRound) {
    const Terrain ground = flatTerrain();
    const TrackPath lift(layStationAndLift({{0.0, 0.0}, 0.0, 22.0}, {}, ground));
    const Drawing drawing = smallOval();
    const TrackEdit edit = drawOn(lift, drawing, {}, ground);
    const TrackPath path(edit.track);
    ASSERT_TRUE(path.closed());
    for (std::size_t index = 0; index < drawing.points.size(); ++index) {
        const Vec3 place = path.at(edit.chosenPoints[index]).position;
        EXPECT_LT(distance(inPlan(place), drawing.points[index].place), 0.02);
        EXPECT_NEAR(place.y, drawing.points[index].height.value_or(place.y), 0.02);
    }
    for (const Pose& pose : path.poses({0.0, path.length()}, 1.0)) {
        EXPECT_GT(pose.position.y, 2.5);
    }
    EXPECT_LT(sharpestCurvatureChange(path), 0.03);
    EXPECT_EQ(simulate(edit.track, {}).outcome, Outcome::Completes);
}

TEST(Drawing, FollowsAGuideWithAFewPoints) {
    const Terrain ground = flatTerrain();
    const TrackPath lift(layStationAndLift({{0.0, 0.0}, 0.0, 15.0}, {}, ground));
    const Vec2 centre = inPlan(lift.at(lift.length()).position) + Vec2(0.0, 40.0);
    std::vector<Vec2> guide;
    guide.reserve(150);
    for (int step = 0; step < 150; ++step) {
        guide.push_back(centre + 40.0 * Vec2(std::sin(step / 40.0), -std::cos(step / 40.0)));
    }
    const Drawing drawing{pointsAlong(guide, lift)};
    EXPECT_LT(drawing.points.size(), 10U);
    for (const Pose& pose : drawnLine(lift, drawing, {}, ground).poses) {
        EXPECT_NEAR(distance(inPlan(pose.position), centre), 40.0, 1.5);
    }
}

ForceCurves bankedHill(RowChoice row) {
    return {
        6.0,
        {{{0.0, 1.0}, {0.8, 2.2}, {1.2, 2.2}, {2.2, -0.5}, {3.2, -0.5}, {4.6, 2.5}, {6.0, 2.0}}},
        {{{0.0, 0.0}, {2.0, 0.0}, {3.0, 0.4}, {4.0, 0.0}}},
        {{{0.0, 0.0}, {3.6, 0.0}, {4.4, 60.0}, {5.2, 0.0}}},
        row};
}

class ForceDesignForRow : public testing::TestWithParam<RowChoice> {};

TEST_P(ForceDesignForRow, AnOpenEndShowsItsDrawnForcesInTheSimulation) {
    const TrackPath path(cutAfter(TrackPath(sampleCircuit()), 165.0).track);
    const FollowedForces followed =
        followForces(path, {}, {{path.length(), path.length()}, 0.0, bankedHill(GetParam())});
    const ForceCurves& drawn = followed.placed.curves;
    EXPECT_EQ(drawn.verticalG(2.5), -0.5);
    const Ride ride = simulateThrough(followed.edit.track, {});
    const Seat seat = seatIn({}, GetParam());
    const double start = passingTime(ride, seat, followed.placed.span.from);
    for (int step = 0; step < 595; ++step) {
        const double time = step * rideStep;
        const SeatSample sample = sampleSeat(ride, seat, ride.stateAt(start + time));
        ASSERT_NEAR(sample.force.vertical, drawn.verticalG(time), 0.05) << time;
        ASSERT_NEAR(sample.force.lateral, drawn.lateralG(time), 0.05) << time;
        ASSERT_NEAR(degrees(sample.rollRate), drawn.rollRateDps(time), 2.0) << time;
    }
    EXPECT_LT(forceMiss(simulate(followed.edit.track, {}), followed.placed).value(), 0.05);
    EXPECT_EQ(followed.placed.joinLength, 0.0);
}

TEST_P(ForceDesignForRow, ASpanOfACircuitShowsItsDrawnForcesAndIsJoinedToTheRest) {
    const TrackPath path(sampleCircuit());
    ForceSpan wanted{{300.0, 390.0}, 70.0, readForces(path, {}, {300.0, 390.0}, GetParam())};
    std::ranges::min_element(wanted.curves.verticalG.points, {}, &RampPoint::y)->y -= 0.3;
    const FollowedForces followed = followForces(path, {}, wanted);
    const TrackPath after(followed.edit.track);
    EXPECT_GT(forceMiss(simulate(path.track(), {}), wanted).value(), 0.2);
    EXPECT_LT(forceMiss(simulate(after.track(), {}), followed.placed).value(), 0.05);
    EXPECT_LT(farthestMove(path, after, {475.0, path.length() + 285.0}), 1e-6);
    EXPECT_LT(sharpestCurvatureChange(after), 0.02);
}

INSTANTIATE_TEST_SUITE_P(Rows, ForceDesignForRow,
                         testing::Values(RowChoice::Front, RowChoice::Middle, RowChoice::Back));

TEST(ForceDesign, CurvesReadFromATrackLayMuchTheSameTrack) {
    const TrackPath path(sampleCircuit());
    const ForceCurves curves = readForces(path, {}, {150.0, 280.0}, RowChoice::Middle);
    EXPECT_LT(curves.verticalG.points.size(), 20U);
    const TrackPath after(followForces(path, {}, {{150.0, 280.0}, 60.0, curves}).edit.track);
    EXPECT_LT(farthestMove(path, after, {150.0, 340.0}), 0.5);
}

TEST(ForceDesign, TheJoinKeepsTheHillAndTheRollThatLayThere) {
    const TrackPath path(addBarrelRoll(TrackPath(sampleCircuit()), {325.0, 385.0}, Hand::Left));
    const Range span{240.0, 300.0};
    const FollowedForces followed =
        followForces(path, {}, {span, 100.0, readForces(path, {}, span, RowChoice::Middle)});
    const TrackPath after(followed.edit.track);
    EXPECT_LT(farthestMove(path, after, {300.0, 400.0}), 0.5);
    EXPECT_NEAR(followed.placed.joinLength, 100.0, 1.0);
    EXPECT_EQ(inversionsWithin(after, {300.0, 400.0}), 1);
    EXPECT_LT(sharpestCurvatureChange(after), 0.02);
}

TEST(ForceDesign, SaysWhenTheTrainRunsOutOfSpeed) {
    const TrackPath path(straightTrack({0.0, 5.0, 0.0}, {40.0, 5.0, 0.0}, 10.0));
    const ForceCurves climb{9.0, {{{0.0, 1.0}, {0.5, 1.5}, {1.0, 0.95}}}};
    EXPECT_THAT(errorFrom([&] {
                    followForces(path, {}, {{40.0, 40.0}, 0.0, climb});
                }),
                testing::HasSubstr("runs out of speed"));
}

TEST(ForceDesign, ALongerDurationStretchesAFlatTailAndAShorterOneCuts) {
    const ForceCurves curves = bankedHill(RowChoice::Middle);
    EXPECT_EQ(withDuration(withDuration(curves, 7.0), 8.0), withDuration(curves, 8.0));
    EXPECT_EQ(withDuration(curves, 3.0).verticalG.points.back(), (RampPoint{3.0, -0.5}));
}

TEST(Splice, AMirroredClipTurnsTheOtherWay) {
    const Track clip = copySpan(TrackPath(sampleCircuit()), {}, {170.0, 250.0});
    const SeatSample own = traceSeat(simulate(clip, {}), {})[150];
    const SeatSample other = traceSeat(simulate(mirrored(clip), {}), {})[150];
    EXPECT_NEAR(other.force.vertical, own.force.vertical, 1e-9);
    EXPECT_NEAR(other.force.lateral, -own.force.lateral, 1e-9);
    EXPECT_NEAR(bankOf(TrackPath(mirrored(clip)).at(30.0).frame),
                -bankOf(TrackPath(clip).at(30.0).frame), 1e-9);
}

TEST(Splice, AClipAddedAtAnOpenEndKeepsItsShapeAndItsSpeed) {
    const TrackPath source(sampleCircuit());
    const Track clip = mirrored(copySpan(source, {}, {440.0, 540.0}));
    const TrackPath path(cutAfter(source, 300.0).track);
    const TrackEdit edit =
        spliceIn(path, {}, {path.length(), path.length()}, clip, flatTerrain(), {});
    const TrackPath after(edit.track);
    const double start = edit.chosenPoints.front();
    for (const double along : {10.0, 50.0, 90.0}) {
        EXPECT_NEAR(length(after.at(start + along).curvature),
                    length(TrackPath(clip).at(along).curvature), 1e-3);
    }
    EXPECT_NEAR(passingSpeed(simulate(edit.track, {}), start), clip.entrySpeed, 0.7);
    EXPECT_LT(sharpestCurvatureChange(after), 0.02);
}

TEST(Splice, TheJoinsStayOffTheGroundAndTheTrainGetsRoundWhereverItGoes) {
    const TrackPath path(sampleCircuit());
    const Track clip = copySpan(path, {}, {170.0, 230.0});
    for (const double from : {160.0, 230.0, 300.0, 370.0}) {
        const TrackEdit edit = spliceIn(path, {}, {from, from + 140.0}, clip, flatTerrain(), {});
        const Ride ride = simulate(edit.track, {});
        EXPECT_EQ(ride.outcome, Outcome::Completes) << from;
        EXPECT_LT(edit.replaced->after.size(), 200.0) << from;
        for (const Pose& pose : ride.path().poses(edit.replaced->after, 2.0)) {
            ASSERT_GT(pose.position.y, 2.0) << from;
        }
    }
}

TEST(Splice, RefusesAHillThatTheTrainCannotClimb) {
    const Track hill = uprightTrack(
        [](double x) { return Vec3(x, 40.0 * std::exp(-square((x - 100.0) / 40.0)), 0.0); },
        {0.0, 200.0}, 32.0);
    const TrackPath path(cutAfter(TrackPath(sampleCircuit()), 400.0).track);
    const Range end{path.length(), path.length()};
    EXPECT_THAT(errorFrom([&] { spliceIn(path, {}, end, hill, flatTerrain(), {}); }),
                testing::HasSubstr("too little energy"));
}

TEST(Splice, AClipReplacesASpanOfACircuitWhichStaysRideable) {
    const TrackPath path(sampleCircuit());
    const Track clip = copySpan(path, {}, {325.0, 385.0});
    const TrackEdit edit = spliceIn(path, {}, {280.0, 430.0}, clip, flatTerrain(), {});
    const TrackPath after(edit.track);
    const Ride ride = simulate(edit.track, {});
    EXPECT_EQ(ride.outcome, Outcome::Completes);
    for (const SeatSample& sample : traceSeat(ride, seatIn({}, RowChoice::Middle))) {
        ASSERT_LT(std::hypot(sample.force.vertical, sample.force.lateral), 4.5);
    }
    EXPECT_LT(farthestMove(path, after, {445.0, path.length() + 265.0}), 1e-6);
    EXPECT_THAT(errorFrom([&] {
                    spliceIn(path, {}, {10.0, 100.0}, clip, flatTerrain(), {});
                }),
                testing::HasSubstr("station"));
}

} // namespace
} // namespace camelback
