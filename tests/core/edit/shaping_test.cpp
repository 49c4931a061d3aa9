#include "core/edit/points/delete_points.h"
#include "core/edit/points/edit_points.h"
#include "core/edit/points/move.h"
#include "core/edit/shape/cut.h"
#include "core/edit/shape/roll.h"
#include "core/edit/shape/smooth.h"
#include "core/edit/shape/straighten.h"
#include "core/edit/zone_edits.h"
#include "core/physics/ride.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/track_measures.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

/// Well above the sample circuit's own, and far below that of any kink.
constexpr double smoothEnough = 0.02;

class Shaping : public testing::Test {
protected:
    TrackEdit moved(const PointSelection& selected, const Vec3& offset,
                    double falloff = 0.0) const {
        return moveTrack(path, influenceOfPoints(path, points, selected, falloff), offset);
    }
    double missOf(const TrackEdit& edit, std::size_t point, const Vec3& offset) const {
        const Vec3 now = TrackPath(edit.track).at(edit.moved(points[point])).position;
        return distance(now, path.at(points[point]).position + offset);
    }

    const TrackPath path{sampleCircuit()};
    const std::vector<double> points{0.0,   20.0,  90.0,  160.0, 225.0,
                                     300.0, 355.0, 410.0, 490.0, 570.0};
};

TEST_F(Shaping, ChoosesAFewPointsThatIncludeTheCrests) {
    const std::vector<double> chosen = chooseEditPoints(path);
    EXPECT_THAT(chosen.size(), testing::AllOf(testing::Ge(10U), testing::Le(22U)));
    EXPECT_TRUE(std::ranges::is_sorted(chosen));
    EXPECT_TRUE(
        std::ranges::any_of(chosen, [&](double at) { return path.at(at).position.y > 23.95; }));
    EXPECT_GT(chooseEditPoints(path, 25.0).size(), chosen.size());
}

TEST_F(Shaping, APointGoesWhereItIsPutAndItsNeighboursStay) {
    const Vec3 offset{3.0, 5.0, -4.0};
    const TrackEdit edit = moved({6}, offset);
    const TrackPath after(edit.track);
    EXPECT_LT(missOf(edit, 6, offset), 0.005);
    EXPECT_LT(missOf(edit, 5, Vec3(0.0)), 0.01);
    EXPECT_LT(farthestMove(path, after, {416.0, path.length() + 294.0}), 1e-6);
    EXPECT_LT(sharpestCurvatureChange(after), smoothEnough);
}

TEST_F(Shaping, NeighboursThatAreSelectedTogetherMoveAsOnePiece) {
    const Vec3 offset{0.0, 0.0, -6.0};
    const TrackEdit edit = moved({9, 0, 1}, offset);
    const TrackPath after(edit.track);
    for (const double place : {585.0, 5.0, 15.0}) {
        EXPECT_LT(distance(after.at(edit.moved(place)).position, path.at(place).position + offset),
                  1e-3);
    }
    EXPECT_NEAR(edit.track.zones.front().span.size(), 20.0, 1e-3);
}

TEST_F(Shaping, AFalloffCarriesTheNeighboursPartOfTheWay) {
    const TrackEdit edit = moved({5}, {0.0, 4.0, 0.0}, 150.0);
    EXPECT_LT(missOf(edit, 5, {0.0, 4.0, 0.0}), 1e-3);
    EXPECT_NEAR(missOf(edit, 6, Vec3(0.0)), 2.5, 0.5);
    EXPECT_LT(missOf(edit, 8, Vec3(0.0)), 1e-6);
}

TEST_F(Shaping, ZonesStayOnTheirTrackWhenTheLapGrows) {
    const TrackEdit edit = moved({5}, {0.0, 0.0, 20.0});
    const TrackPath after(edit.track);
    ASSERT_GT(after.length(), path.length() + 3.0);
    EXPECT_LT(distance(after.at(edit.track.zones.back().span.from).position,
                       path.at(path.track().zones.back().span.from).position),
              1e-4);
}

TEST_F(Shaping, MovingASlopeSidewaysDoesNotBankIt) {
    const TrackPath slope(straightTrack({0.0, 0.0, 0.0}, {100.0, 50.0, 0.0}, 10.0));
    const Influence influence = influenceOfPoints(slope, {0.0, 55.0, slope.length()}, {1});
    const TrackPath after(moveTrack(slope, influence, {0.0, 0.0, 12.0}).track);
    for (const Pose& pose : after.poses({0.0, after.length()}, 5.0)) {
        EXPECT_NEAR(degrees(bankOf(pose.frame)), 0.0, 0.5);
    }
}

TEST_F(Shaping, RefusesToFoldTheTrack) {
    const Vec3 backwards = -80.0 * path.at(points[6]).frame.front;
    EXPECT_THAT(errorFrom([&] { moved({6}, backwards); }), HasSubstr("fold"));
    EXPECT_THAT(errorFrom([&] { moved({6}, Vec3(std::nan(""))); }), HasSubstr("not a number"));
}

TEST_F(Shaping, BankingTurnsAboutTheHeartline) {
    const TrackPath after(bankPoints(path, points, {4, 5}, radians(50.0), 120.0));
    EXPECT_EQ(after.track().nodes, path.track().nodes);
    EXPECT_NEAR(degrees(bankOf(after.at(points[4]).frame)), 50.0, 0.05);
    EXPECT_NEAR(degrees(bankOf(after.at(points[5]).frame)), 50.0, 0.05);
    EXPECT_EQ(after.at(500.0).frame, path.at(500.0).frame);
}

TEST_F(Shaping, HoldsABankOverASpanThatWraps) {
    const TrackPath after(bankSpan(path, {590.0, path.length() + 30.0}, radians(-20.0), 20.0));
    for (const double place : {595.0, 0.0, 25.0}) {
        EXPECT_NEAR(degrees(bankOf(after.at(place).frame)), -20.0, 0.1);
    }
    const TrackPath tower(straightTrack({0.0, 50.0, 0.0}, {1.0, 0.0, 0.0}, 10.0));
    EXPECT_THAT(errorFrom([&] {
                    bankSpan(tower, {10.0, 30.0}, 0.5, 5.0);
                }),
                HasSubstr("too steep"));
}

TEST_F(Shaping, ABarrelRollTurnsOverOnceAndLeavesTheRest) {
    const TrackPath after(addBarrelRoll(path, {320.0, 390.0}, Hand::Left));
    EXPECT_NEAR(std::abs(degrees(bankOf(after.at(355.0).frame))), 180.0, 0.5);
    EXPECT_NEAR(after.at(355.0).twist, -2.0 * pi / (0.8 * 70.0), 1e-3);
    EXPECT_EQ(after.at(396.0).frame, path.at(396.0).frame);
}

TEST_F(Shaping, StraightensASpanAndLeavesTheRest) {
    const TrackEdit edit = straightenSpan(path, {330.0, 380.0}, 30.0);
    const TrackPath after(edit.track);
    for (const double place : {340.0, 355.0, 370.0}) {
        EXPECT_LT(length(after.at(place).curvature), 2e-4);
    }
    EXPECT_LT(farthestMove(path, after, {425.0, path.length() + 285.0}), 1e-6);
    EXPECT_LT(sharpestCurvatureChange(after), smoothEnough);
    EXPECT_THAT(errorFrom([&] {
                    straightenSpan(path, {120.0, 320.0}, 20.0);
                }),
                HasSubstr("turns too far"));
}

TEST_F(Shaping, AnEditOverACircuitsStartKeepsTheStartAndTheZones) {
    const TrackEdit edit = straightenSpan(path, {590.0, path.length() + 15.0}, 8.0);
    const TrackPath after(edit.track);
    EXPECT_LT(distance(after.at(0.0).position, path.at(0.0).position), 1.0);
    EXPECT_LT(farthestMove(path, after, {40.0, 565.0}), 1e-6);
    EXPECT_EQ(edit.track.zones.size(), 3U);
    EXPECT_EQ(simulate(edit.track, {}).outcome, Outcome::Completes);
}

TEST_F(Shaping, SmoothingTakesOutRipplesAndKeepsHills) {
    const auto hill = [](double x) { return 10.0 * std::sin(x / 30.0); };
    const TrackPath rough(
        trackAlong([&](double x) { return Vec3(x, hill(x) + 0.05 * std::sin(x * 0.6), 0.0); },
                   [](double) { return worldUp; }, {0.0, 300.0}));
    const TrackPath after(smoothSpan(rough, {50.0, 250.0}).track);
    for (const Pose& pose : after.poses({70.0, 230.0}, 2.0)) {
        EXPECT_NEAR(pose.position.y, hill(pose.position.x), 0.005);
    }
    EXPECT_LT(farthestMove(rough, after, {0.0, 44.0}), 1e-6);
}

TEST_F(Shaping, DeletingACrestsPointTakesTheHillOut) {
    const TrackEdit edit = deleteRun(path, points, {6, 1});
    const TrackPath after(edit.track);
    EXPECT_LT(after.at(355.0).position.y, path.at(355.0).position.y - 5.0);
    EXPECT_EQ(movedEditPoints(path, points, edit).size(), points.size() - 1);
    EXPECT_LT(sharpestCurvatureChange(after), smoothEnough);
    EXPECT_THAT(errorFrom([&] { deleteRun(path, points, {0, 8}); }), HasSubstr("at least 3"));
}

TEST_F(Shaping, CuttingOpensTheCircuitWithoutMovingIt) {
    const TrackPath after(cutAfter(path, 400.0).track);
    EXPECT_FALSE(after.closed());
    EXPECT_NEAR(after.length(), 400.0, 1.0);
    EXPECT_LT(distance(after.at(399.0).position, path.at(399.0).position), 1e-6);
    EXPECT_EQ(after.track().zones.size(), 2U);
    EXPECT_THAT(errorFrom([&] { cutAfter(path, 10.0); }), HasSubstr("station"));
}

TEST_F(Shaping, ANewZoneSplitsTheOneThatItLiesIn) {
    const Track track = addZone(path, typicalZone(ZoneKind::Launch, {40.0, 60.0}));
    ASSERT_EQ(track.zones.size(), 5U);
    EXPECT_EQ(track.zones[1].span, (Range{24.0, 40.0}));
    EXPECT_EQ(track.zones[2].kind, ZoneKind::Launch);
    EXPECT_EQ(track.zones[3].span, (Range{60.0, 93.0}));
}

TEST_F(Shaping, ThereIsOneStationAndNothingCutsIntoIt) {
    const Track track = addZone(path, typicalZone(ZoneKind::Station, {300.0, 320.0}));
    EXPECT_EQ(std::ranges::count(track.zones, ZoneKind::Station, &Zone::kind), 1);
    EXPECT_EQ(findZone(track, ZoneKind::Station)->span.from, 300.0);
    const Range overTheStart{path.length() - 5.0, path.length() + 5.0};
    EXPECT_THAT(errorFrom([&] { addZone(path, typicalZone(ZoneKind::Brake, overTheStart)); }),
                HasSubstr("station"));
    EXPECT_THAT(errorFrom([&] {
                    addZone(path, {ZoneKind::Brake, {300.0, 320.0}, -1.0, 0.5});
                }),
                HasSubstr("speed"));
}

} // namespace
} // namespace camelback
