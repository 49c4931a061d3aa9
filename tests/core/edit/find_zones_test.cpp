#include "core/edit/zoning/find_zones.h"
#include "core/physics/ride.h"
#include "core/track/pose_fit.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

/// The sample circuit without zones, starting that far round and going that way (1 or -1).
Track bareOval(double start = 0.0, double way = 1.0) {
    const TrackPath path(sampleCircuit());
    return trackThrough(path.poses({start, start + way * path.length()}, 0.5), true);
}

/// The sample circuit's plan with a long level straight and then one smooth hill.
Track launchedOval() {
    const TrackPath path(sampleCircuit());
    return trackAlong(
        [&](double s) {
            const double hill = easeGently((s - 80.0) / 60.0) - easeGently((s - 140.0) / 60.0);
            return atHeight(inPlan(path.at(s).position), 3.0 + 22.0 * hill);
        },
        [](double) { return worldUp; }, {0.0, path.length()}, true);
}

TEST(FindZones, FindsStationLiftAndBrakes) {
    const Track track = withZonesFound(bareOval(), {});
    ASSERT_TRUE(findZone(track, ZoneKind::Station) && findZone(track, ZoneKind::Lift) &&
                findZone(track, ZoneKind::Brake));
    EXPECT_EQ(findZone(track, ZoneKind::Station)->span.from, 0.0);
    EXPECT_NEAR(findZone(track, ZoneKind::Lift)->span.from, 28.0, 5.0);
    EXPECT_NEAR(findZone(track, ZoneKind::Lift)->span.to, 93.0, 4.0);
    EXPECT_GT(findZone(track, ZoneKind::Brake)->span.from, 530.0);
    EXPECT_EQ(simulate(track, {}).outcome, Outcome::Completes);
}

TEST(FindZones, FindsTheStationOfASurveyBegunMidRide) {
    const Track track = withZonesFound(bareOval(220.0), {});
    const Vec3 station =
        TrackPath(track).at(findZone(track, ZoneKind::Station)->span.middle()).position;
    EXPECT_LT(distance(station, TrackPath(sampleCircuit()).at(-10.0).position), 30.0);
    EXPECT_EQ(simulate(track, {}).outcome, Outcome::Completes);
}

TEST(FindZones, LaunchesAHillThatHasNoSteadyIncline) {
    const Track track = withZonesFound(launchedOval(), {});
    EXPECT_EQ(findZone(track, ZoneKind::Lift), nullptr);
    ASSERT_NE(findZone(track, ZoneKind::Launch), nullptr);
    EXPECT_NEAR(findZone(track, ZoneKind::Launch)->speed, 23.0, 2.0);
    EXPECT_EQ(simulate(track, emptyOnAColdDay({})).outcome, Outcome::Completes);
}

TEST(FindZones, DoesNotHideAStallBehindAnotherDrive) {
    const Train sluggish{.rollingFriction = 0.06};
    const Track track = withZonesFound(bareOval(), sluggish);
    EXPECT_EQ(std::ranges::count(track.zones, ZoneKind::Lift, &Zone::kind), 1);
    EXPECT_NE(simulate(track, sluggish).outcome, Outcome::Completes);
    EXPECT_EQ(simulate(track, {}).outcome, Outcome::Completes);
}

TEST(FindZones, GivesAnOpenPieceOnlyThePlainLiftItNeeds) {
    EXPECT_TRUE(withZonesFound(straightTrack({}, {80.0, 0.0, 0.0}, 10.0), {}).zones.empty());
    const Track incline = withZonesFound(straightTrack({}, {60.0, 30.0, 0.0}, 3.0), {});
    ASSERT_EQ(incline.zones.size(), 1U);
    EXPECT_EQ(incline.zones.front().kind, ZoneKind::Lift);
}

TEST(FindZones, TellsACircuitThatRunsBackwards) {
    EXPECT_FALSE(seemsBackwards(bareOval()));
    EXPECT_FALSE(seemsBackwards(launchedOval()));
    EXPECT_TRUE(seemsBackwards(bareOval(0.0, -1.0)));
}

} // namespace
} // namespace camelback
