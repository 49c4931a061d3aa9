#include "core/generate/acceptance.h"
#include "core/generate/generate.h"
#include "core/generate/ride_score.h"
#include "core/math/parallel.h"
#include "core/physics/seat_forces.h"
#include "core/physics/statistics.h"
#include "core/safety/check_ride.h"
#include "tests/core/generate/briefs.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

Ride rideFor(const Brief& brief) {
    return simulate(generate(brief).track, brief.train);
}

RideStatistics figuresFor(const Brief& brief) {
    return measure(rideFor(brief), *brief.site.terrain);
}

/// The sum of a figure over a few seeds.
double summedOverSeeds(Brief brief, double RideStatistics::*figure) {
    double sum = 0.0;
    for (brief.layout.seed = 1; brief.layout.seed <= 4; ++brief.layout.seed) {
        sum += figuresFor(brief).*figure;
    }
    return sum;
}

std::string refusalOf(const Brief& brief) {
    return errorFrom([&] { generate(brief); });
}

TEST(Generate, GivesTheSameLayoutOnAnyNumberOfThreadsAndAnotherForAnotherSeed) {
    Track alone;
    withThreads(1, [&] { alone = generate(smallBrief()).track; });
    EXPECT_TRUE(alone == generate(smallBrief()).track);
    EXPECT_FALSE(alone == generate(smallBrief(2)).track);
}

TEST(Generate, EachForceWeightAtLeastDoublesItsForce) {
    const std::array<std::pair<double Weights::*, double RideStatistics::*>, 4> cases{
        {{&Weights::ejector, &RideStatistics::ejectorTime},
         {&Weights::floater, &RideStatistics::floaterTime},
         {&Weights::positive, &RideStatistics::positiveTime},
         {&Weights::lateral, &RideStatistics::lateralTime}}};
    for (const auto& [weight, figure] : cases) {
        Brief brief;
        brief.layout.preferences.weights.*weight = 0.0;
        const double without = summedOverSeeds(brief, figure);
        brief.layout.preferences.weights.*weight = 1.0;
        EXPECT_GT(summedOverSeeds(brief, figure), 2.0 * without + 4.0);
    }
}

TEST(Generate, PacingPutsTheStrongForcesWhereItIsHigh) {
    Brief brief;
    brief.layout.preferences.pacing = {{{0.4, 0.0}, {0.6, 1.0}}};
    const Ride ride = rideFor(brief);
    const auto strongestOver = [&](Range span) {
        const Range times{timeAtDistance(ride, {6}, span.from).value(),
                          timeAtDistance(ride, {6}, span.to).value()};
        return measureBetween(ride, *brief.site.terrain, {6}, times).maxG;
    };
    EXPECT_LT(strongestOver({100.0, 600.0}) + 0.7, strongestOver({900.0, 1400.0}));
}

TEST(Generate, KeepsToTheSteepestDropAndTheLowestSpeed) {
    Brief brief = smallBrief();
    brief.layout.steepestDropDeg = 40.0;
    brief.layout.lowestSpeed = 11.0;
    const Layout layout = generate(brief);
    const Ride ride = simulate(layout.track, brief.train);
    const double afterDrop = ride.rails->railAt(layout.segmentBounds[1]);
    for (const TrainState& state : ride.states) {
        ASSERT_GT(pitchOf(seatPose(ride, {}, state).frame.front), radians(-41.0));
        if (!state.drive && state.rail > afterDrop) {
            ASSERT_GT(sampleSeat(ride, seatIn(brief.train, RowChoice::Middle), state).speed, 10.7);
        }
    }
}

TEST(Generate, PicksARandomHeightWithinItsSpread) {
    Brief brief = smallBrief();
    brief.layout.heightSpread = 5.0;
    const double first = figuresFor(brief).height;
    brief.layout.seed = 2;
    EXPECT_NEAR(first, 30.0, 5.1);
    EXPECT_GT(std::abs(figuresFor(brief).height - first), 0.1);
}

TEST(Generate, StaysInADrawnSiteAndClearOfItsKeepOutAndObstacle) {
    Brief brief = smallBrief();
    const Polygon pond = cornersOf({{-15.0, -60.0}, {15.0, -30.0}});
    brief.site.plot = {
        .outline = {{-110, -70}, {110, -70}, {110, 10}, {0, 10}, {0, 70}, {-110, 70}},
        .keepOuts = {pond}};
    brief.site.obstacles = {
        {"wall", TriangleMesh{{{-60, 0, 20}, {-60, 0, 60}, {-60, 40, 40}}, {{0, 1, 2}}}}};
    const Ride ride = rideFor(brief);
    EXPECT_FALSE(hasErrors(checkRide(ride, brief.site, brief.safety)));
    for (const Pose& pose : ride.path().poses({0.0, ride.path().length()}, 1.0)) {
        ASSERT_GT(depthInside(brief.site.plot.outline, inPlan(pose.position)), 1.6);
        ASSERT_LT(depthInside(pond, inPlan(pose.position)), -1.6);
    }
}

TEST(Generate, PutsTheStationWhereItIsFixed) {
    Brief brief = smallBrief();
    brief.layout.station = {true, 40.0, -25.0, true, 30.0};
    const Track track = generate(brief).track;
    const TrackPoint middle =
        TrackPath(track).at(findZone(track, ZoneKind::Station)->span.middle());
    EXPECT_LT(distance(inPlan(middle.position), Vec2(40.0, -25.0)), 0.01);
    EXPECT_NEAR(degrees(headingOf(middle.frame.front)), 30.0, 0.01);
}

TEST(Generate, RefusesWhatCannotBeMetAndNamesTheSetting) {
    Brief brief = smallBrief();
    brief.layout.length = 6000.0;
    EXPECT_THAT(refusalOf(brief), HasSubstr("lower length_m towards"));
    brief.layout.length = 120.0;
    EXPECT_THAT(refusalOf(brief), HasSubstr("raise length_m towards"));

    brief = smallBrief();
    brief.site.plot = {.length = 30.0, .width = 20.0};
    EXPECT_THAT(refusalOf(brief), HasSubstr("raise site.length_m and site.width_m towards"));
    brief.site.plot = {.ceiling = 20.0};
    EXPECT_THAT(refusalOf(brief), HasSubstr("raise site.ceiling_m"));
}

TEST(Generate, StopsWhenCancelled) {
    EXPECT_THROW(generate(smallBrief(), {.isCancelled = [] { return true; }}), Cancelled);
}

TEST(Generate, ShowsItsRejectedCandidatesWithoutChangingTheRide) {
    const Layout layout = generate(smallBrief(), {}, KeepRejected::Yes);
    EXPECT_TRUE(layout.track == generate(smallBrief()).track);
    const TrackPath path(layout.track);
    for (const RejectedCandidate& candidate : layout.rejected) {
        const Vec3& root = candidate.heartline.front();
        ASSERT_LT(distance(path.at(path.nearestDistance(root)).position, root), 0.01);
    }
    EXPECT_GT(std::ranges::count(layout.rejected, Rejection::Ground, &RejectedCandidate::reason),
              0);
}

TEST(Sketch, ClosesABankedCircuitWhoseFaultsAreFindings) {
    Brief brief = smallBrief();
    brief.layout.method = Method::Sketch;
    const Ride ride = rideFor(brief);
    EXPECT_TRUE(ride.path().closed());
    EXPECT_NEAR(ride.path().length(), 650.0, 130.0);
    EXPECT_GT(measure(ride, *brief.site.terrain).maxRollRateDps, 20.0);
    EXPECT_FALSE(checkRide(ride, brief.site, brief.safety).empty());
}

TEST(RideScore, SumsTheFalloffOfTheMissOverTime) {
    const Ride ride = simulate(straightTrack({0, 0, 0}, {100, 0, 0}, 10.0),
                               {.rollingFriction = 0.0, .dragArea = 0.0});
    const Preferences preferences{
        .weights = {.positive = 0.8}, .positive = {1.49}, .pacing = {{{0.0, 1.0}}}};
    const std::array bounds{20.0, 50.0};
    const std::vector<SegmentScore> segments = scoreRide(ride, preferences, bounds);
    ASSERT_EQ(segments.size(), 1U);
    EXPECT_NEAR(segments[0].scores[static_cast<std::size_t>(Criterion::Positive)], 3.0 * 0.8 * 0.3,
                0.06);
    EXPECT_EQ(segments[0].scores[static_cast<std::size_t>(Criterion::Ejector)], 0.0);
    EXPECT_EQ(scoreRide(ride, preferences).front().duration, 2.0);
}

} // namespace

} // namespace camelback
