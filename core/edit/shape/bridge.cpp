#include "core/edit/shape/bridge.h"

#include "core/edit/track_edit.h"
#include "core/math/error.h"

namespace camelback {
namespace {

constexpr double shortestBridge = 0.5;
constexpr int paceSamples = 24;
constexpr double twistFade = 25.0;

/// Rolls carried frames so that they meet both ends' roll and twist.
void rollToMeet(std::vector<Pose>& poses, const std::vector<double>& distances,
                const Bridge& bridge) {
    const double roll =
        bridge.roll + wrapAngle(rollBetween(poses.back().frame, bridge.to.frame) - bridge.roll);
    const double size = distances.back();
    // A twist held all along a long bridge would wind it up: each end's dies away instead.
    const double fade = std::min(size, twistFade);
    const auto carriedOn = [&](double along) {
        const double t = std::min(along / fade, 1.0);
        return fade * t * (1.0 - t) * (1.0 - t) * (1.0 - t) * (1.0 + 3.0 * t);
    };
    for (std::size_t index = 0; index < poses.size(); ++index) {
        const double along = distances[index];
        const double angle = roll * easeGently(along / size) +
                             bridge.from.twist * carriedOn(along) -
                             bridge.to.twist * carriedOn(size - along);
        poses[index].frame = rolled(poses[index].frame, angle);
    }
}

} // namespace

QuinticPiece bridgeCurve(const Bridge& bridge) {
    // A turn needs more track than its chord: about half as much again for a half circle.
    constexpr double lengthForTurning = 0.28;
    const double turn = 1.0 - dot(bridge.from.frame.front, bridge.to.frame.front);
    const double pace =
        distance(bridge.from.position, bridge.to.position) * (1.0 + lengthForTurning * turn);
    const auto stateOf = [pace](const TrackPoint& point) {
        return CurveState{point.position, pace * point.frame.front, square(pace) * point.curvature};
    };
    return {stateOf(bridge.from), stateOf(bridge.to), 1.0};
}

std::vector<Pose> bridgePoses(const Bridge& bridge) {
    if (distance(bridge.from.position, bridge.to.position) < shortestBridge) {
        throw Error("there is no room for a join: its ends are in the same place");
    }
    const QuinticPiece curve = bridgeCurve(bridge);

    double fastest = 0.0;
    for (int step = 0; step <= paceSamples; ++step) {
        fastest = std::max(fastest, length(curve.slope(static_cast<double>(step) / paceSamples)));
    }
    if (!(fastest < longestTrack)) {
        throw Error("the ends of the join are too far apart");
    }
    const int steps = static_cast<int>(std::ceil(fastest / editPoseSpacing));
    std::vector<Pose> poses{bridge.from.pose()};
    std::vector<double> distances{0.0};
    for (int step = 1; step <= steps; ++step) {
        const double t = static_cast<double>(step) / steps;
        const Pose last = poses.back();
        poses.push_back(
            {curve.value(t), carried(last.frame, unitOr(curve.slope(t), last.frame.front))});
        distances.push_back(distances.back() + distance(last.position, poses.back().position));
    }
    rollToMeet(poses, distances, bridge);
    return poses;
}

Bridge bridgeOver(const TrackPath& path, Range span) {
    Bridge bridge{path.at(span.from), path.at(span.to)};
    const std::vector<Pose> poses = path.poses(span, 1.0);
    for (std::size_t index = 1; index < poses.size(); ++index) {
        bridge.roll += rollBetween(poses[index - 1].frame, poses[index].frame);
    }
    return bridge;
}

} // namespace camelback
