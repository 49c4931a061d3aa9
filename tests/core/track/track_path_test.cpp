#include "core/track/pose_fit.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

/// The poses of a span, pushed upward by a smooth bump.
std::vector<Pose> bumped(const TrackPath& path, Range span, double height) {
    const auto place = [&](double distance) {
        const double t = (distance - span.from) / span.size();
        return path.at(distance).position + worldUp * height * std::pow(std::sin(pi * t), 4);
    };
    std::vector<Pose> poses;
    for (int i = 0; i <= 400; ++i) {
        const double distance = span.from + span.size() * i / 400;
        const Vec3 front = place(distance + 1e-3) - place(distance - 1e-3);
        poses.push_back({place(distance), frameFacing(front, path.at(distance).frame.up)});
    }
    return poses;
}

TEST(TrackPath, MeasuresACircle) {
    const TrackPath path(trackAlong([](double t) { return 20.0 * headingVector(t / 20.0); },
                                    [](double) { return worldUp; }, {0.0, 40.0 * pi}, true));
    EXPECT_NEAR(path.length(), 40.0 * pi, 1e-5);
    const TrackPoint point = path.at(30.0 + 2.0 * path.length());
    EXPECT_LT(distance(point.position, 20.0 * headingVector(1.5)), 1e-5);
    EXPECT_LT(distance(point.curvature, -headingVector(1.5) / 20.0), 1e-5);
    EXPECT_NEAR(path.nearestDistance(23.0 * headingVector(1.5)), 30.0, 1e-4);
    EXPECT_NEAR(path.distanceAt(path.parameterAt(-7.0)), -7.0, 1e-8);
}

TEST(TrackPath, GivesTheTwistOfABarrelRoll) {
    const TrackPath path(trackAlong(
        [](double t) {
            return Vec3{t, 0.0, 0.0};
        },
        [](double t) { return rolled({}, 0.2 * t).up; }, {0.0, 40.0}));
    EXPECT_NEAR(path.at(17.3).twist, 0.2, 1e-5);
}

TEST(TrackPath, CarriesOnStraightBeyondOpenEnds) {
    const TrackPath path(straightTrack({0, 0, 0}, {30, 0, 0}, 1.0));
    EXPECT_NEAR(path.at(-5.0).position.x, -5.0, 1e-6);
    EXPECT_NEAR(path.at(42.0).position.x, 42.0, 1e-6);
}

TEST(TrackPath, RefusesANodeThatIsNotANumber) {
    Track track = sampleCircuit();
    track.nodes[3].y = std::nan("");
    EXPECT_THAT(errorFrom([&] { TrackPath{track}.length(); }), testing::HasSubstr("node 4"));
}

TEST(ReplaceSpan, FollowsTheNewPosesAndLeavesTheRest) {
    const TrackPath before(sampleCircuit());
    for (const Range span :
         {Range{300.0, 380.0}, Range{0.0, 70.0}, Range{before.length() - 70.0, before.length()}}) {
        const std::vector<Pose> poses = bumped(before, span, 12.0);
        const TrackPath after(replaceSpan(before, span, poses));
        const double growth = distancesAlong(poses).back() - span.size();
        EXPECT_NEAR(after.length(), before.length() + growth, 1e-3);
        for (const Pose& pose : {poses[0], poses[130], poses.back(), before.at(200.0).pose()}) {
            const TrackPoint found = after.at(after.nearestDistance(pose.position));
            EXPECT_LT(distance(found.position, pose.position), 1e-3);
            EXPECT_LT(distance(found.frame.up, pose.frame.up), 1e-3);
        }
        EXPECT_NEAR(after.track().zones.back().span.to, after.length(), 1e-6);
    }
}

TEST(ReplaceSpan, ExtendsAnOpenEnd) {
    const TrackPath path(straightTrack({0, 0, 0}, {30, 0, 0}, 1.0));
    const TrackPath longer(
        replaceSpan(path, {path.length(), path.length()}, path.poses({30.0, 71.0}, 0.3)));
    EXPECT_NEAR(longer.length(), 71.0, 1e-3);
}

} // namespace

} // namespace camelback
