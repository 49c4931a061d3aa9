#include "core/edit/draw/draw.h"
#include "core/edit/draw/station_and_lift.h"
#include "core/physics/ride.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/track_measures.h"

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

} // namespace
} // namespace camelback
