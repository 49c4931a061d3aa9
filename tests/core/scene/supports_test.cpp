#include "core/scene/scenery_findings.h"
#include "core/scene/theming/rockwork.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

#include <set>

namespace camelback {
namespace {

/// A track on level ground, ready to be supported.
struct BareTrack {
    explicit BareTrack(const Track& track, TrackStyle style = TrackStyle::BoxSpine,
                       const Train& train = {})
        : ride(simulate(track, train)), space(ride.rails, train, style, 1.2, {}),
          ground(flatTerrain(), parkAround(placesAlong(ride.path()), 50.0), {}),
          buildings(ground.park()) {}

    /// With even spans, and the form that has the fewest members.
    Supports plan() const {
        const double span = space.design().isTimber() ? 3.4 : 12.0;
        return planSupports({space, ground, buildings, boundary, {}, rock},
                            {[span](double) { return span; }, [](double) { return -worldUp; },
                             [](const Support& form, const Support*) {
                                 return static_cast<double>(form.members.size());
                             }});
    }

    Ride ride;
    RideSpace space;
    Ground ground;
    Claims buildings;
    Polygon boundary;
    SupportRock rock;
};

Track levelRun(double height) {
    return straightTrack({0.0, height, 0.0}, {150.0, height, 0.0}, 20.0);
}

long bracesOf(const Support& support) {
    return std::ranges::count(support.members, MemberRole::Brace, &Member::role);
}

TEST(Supports, HoldALoopInEveryAttitude) {
    const auto loop = [](double t) {
        return Vec3(16.0 * std::sin(t / 16.0) + 0.1 * t, 20.0 - 16.0 * std::cos(t / 16.0),
                    0.06 * t);
    };
    const auto inward = [](double t) { return Vec3(-std::sin(t / 16.0), std::cos(t / 16.0), 0.0); };
    const auto roll = [](double t) { return Vec3(0.0, std::cos(t / 25.0), std::sin(t / 25.0)); };
    std::set<Attitude> attitudes;
    for (Track track :
         {trackAlong(loop, inward, {0.0, 100.0}),
          trackAlong([](double t) { return Vec3(t, 9.0, 0.0); }, roll, {0.0, 157.0})}) {
        track.entrySpeed = 30.0;
        const BareTrack bare(track);
        const Supports supports = bare.plan();
        EXPECT_TRUE(checkSupports(bare.space, supports).empty());
        for (const Support& support : supports.all) {
            attitudes.insert(support.attitude);
        }
    }
    EXPECT_EQ(attitudes.size(), 4U);
}

TEST(Supports, ReachOverAHungTrainFromTheSide) {
    const BareTrack bare(levelRun(8.0), TrackStyle::RoundSpine, {.hung = true});
    const Supports supports = bare.plan();
    ASSERT_GT(supports.all.size(), 10U);
    for (const Support& support : supports.all) {
        EXPECT_EQ(support.attitude, Attitude::Overhead);
        EXPECT_GT(std::abs(support.footers.front().centre.y), 1.6);
    }
}

TEST(Supports, StandClearOfBuildingsAndWithinTheBoundary) {
    BareTrack bare(levelRun(25.0));
    const Polygon building = cornersOf({{30.0, -3.0}, {110.0, 3.0}});
    bare.buildings.add(building, {0.0, 6.0});
    bare.boundary = cornersOf({{-20.0, -2.0}, {170.0, 30.0}});
    const Supports supports = bare.plan();
    EXPECT_TRUE(supports.overlongSpans.empty());
    for (const Support& support : supports.all) {
        for (const Footer& footer : support.footers) {
            EXPECT_LT(depthInside(building, footer.centre), -footer.radius);
            EXPECT_GT(depthInside(bare.boundary, footer.centre), footer.radius);
        }
    }
}

TEST(Supports, MoveOutOfRockWhereTheyCanAndStandOnPiersThroughItWhereTheyMust) {
    BareTrack bare(levelRun(8.0));
    const Vec2 usual = bare.plan().all.at(2).footers.at(0).centre;
    const Polygon boulder = cornersOf({usual - 1.0, usual + 1.0});
    const Polygon mountain = cornersOf({{70.0, -30.0}, {130.0, 30.0}});
    const std::array outlines{boulder, mountain};
    const TriangleTree plateau(
        {{{70.0, 3.0, -30.0}, {70.0, 3.0, 30.0}, {130.0, 3.0, 30.0}, {130.0, 3.0, -30.0}},
         {{0, 1, 2}, {0, 2, 3}}});
    bare.rock = {outlines, &plateau};
    const Supports supports = bare.plan();
    int onMountain = 0;
    for (const Support& support : supports.all) {
        const Footer& footer = support.footers.at(0);
        EXPECT_LT(depthInside(boulder, footer.centre), 0.0);
        EXPECT_EQ(footer.heights.contains(3.0), depthInside(mountain, footer.centre) > 0.0);
        onMountain += footer.heights.contains(3.0) ? 1 : 0;
    }
    EXPECT_GE(onMountain, 3);
    EXPECT_TRUE(checkSupports(bare.space, supports).empty());
}

TEST(Supports, LeaveAWalkingRouteUnderTheTrackFree) {
    BareTrack bare(levelRun(15.0));
    const std::vector<WalkingRoute> routes{{{{0.0, 0.0, 1.5}, {150.0, 0.0, 1.5}}}};
    claim(bare.buildings, routes, 1.4);
    const Supports supports = bare.plan();
    EXPECT_TRUE(supports.overlongSpans.empty());
    ASSERT_GT(supports.all.size(), 8U);
    for (const Support& support : supports.all) {
        for (const Footer& footer : support.footers) {
            EXPECT_GT(std::abs(footer.centre.y - 1.5), 0.6 + footer.radius);
        }
    }
}

TEST(Supports, ReportTrackThatNothingCanReach) {
    BareTrack bare(levelRun(8.0));
    bare.buildings.add(cornersOf({{40.0, -60.0}, {110.0, 60.0}}));
    const Findings findings = checkSupports(bare.space, bare.plan());
    ASSERT_EQ(findings.size(), 1U);
    EXPECT_EQ(findings[0].severity, Severity::Warning);
    EXPECT_NEAR(findings[0].span.to, 110.0, 2.0);
    EXPECT_GT(findings[0].value, 70.0);
}

TEST(Supports, AreNotBuiltUnderTrackKilometresUp) {
    const Supports supports = BareTrack(levelRun(5000.0), TrackStyle::Wooden).plan();
    EXPECT_TRUE(supports.all.empty());
    EXPECT_EQ(supports.overlongSpans.size(), 1U);
}

TEST(Supports, InTheEnvelopeAreAnError) {
    const BareTrack bare(levelRun(8.0));
    Supports supports = bare.plan();
    supports.all[3].members.back().shape.to.y += 3.0;
    const Findings findings = checkSupports(bare.space, supports);
    ASSERT_EQ(findings.size(), 1U);
    EXPECT_EQ(findings[0].severity, Severity::Error);
    EXPECT_NEAR(findings[0].place, supports.all[3].distance, 1.0);
}

TEST(Supports, OfAWoodenCoasterAreCloseBentsTiedTogether) {
    const Supports supports = BareTrack(levelRun(20.0), TrackStyle::Wooden).plan();
    EXPECT_GT(supports.all.size(), 40U);
    EXPECT_EQ(supports.all[10].footers.size(), 4U);
    EXPECT_GT(bracesOf(supports.all[10]), bracesOf(supports.all[0]));
}

} // namespace
} // namespace camelback
