#include "core/edit/join.h"

#include "core/edit/compass_search.h"
#include "core/edit/quintic_piece.h"
#include "core/edit/track_edit.h"
#include "core/math/error.h"
#include "core/math/head.h"

namespace camelback {

namespace {

constexpr double shortestJoin = 0.5;
constexpr int strainSteps = 24;
/// A second at this force, or at this onset, costs as much as a second of extra track.
constexpr double strongForceG = 2.5;
constexpr double briskOnsetGps = 2.0;
/// So does each sample of a join that strays this far above or below its heights.
constexpr double strayPerSecond = 0.3;
/// A join that climbs out of the train's reach is still judged as if ridden this fast.
constexpr double slowestJoinSpeed = 8.0;

/// The logarithm of the pace at each end, then the pace's rate of change there, all against the
/// plain join's. No choice of them breaks the match at the ends.
using JoinShape = std::array<double, 4>;

/// The join, for parameters from 0 to 1.
QuinticPiece joinCurve(const JoinGap& gap, const JoinShape& shape) {
    // A turn needs more track than its chord: about half as much again for a half circle.
    const double turn = 1.0 - dot(gap.from.frame.front, gap.to.frame.front);
    const double size = distance(gap.from.position, gap.to.position) * (1.0 + 0.28 * turn);
    const auto stateOf = [&](const TrackPoint& point, double logPace, double paceRate) {
        const double pace = size * std::exp(logPace);
        return CurveState{point.position, pace * point.frame.front,
                          square(pace) * point.curvature + size * paceRate * point.frame.front};
    };
    return {stateOf(gap.from, shape[0], shape[2]), stateOf(gap.to, shape[1], shape[3]), 1.0};
}

double strainOfShape(const JoinGap& gap, const JoinShape& shape) {
    const QuinticPiece curve = joinCurve(gap, shape);
    const auto speedAt = [&](const Vec3& place) {
        const double head = headOf(gap.speed) + gap.from.position.y - place.y;
        return speedFrom(std::max(head, headOf(slowestJoinSpeed)));
    };
    const auto feltAt = [&](const Vec3& place, const Vec3& front, const Vec3& curvature) {
        return square(speedAt(place)) / gravity * curvature + across(worldUp, front);
    };
    double strain = 0.0;
    double time = 0.0;
    Vec3 place = gap.from.position;
    Vec3 front = gap.from.frame.front;
    Vec3 felt = feltAt(place, front, gap.from.curvature);
    const auto feel = [&](const Vec3& nextFelt, double nextTime) {
        const double between = 0.5 * (time + nextTime);
        const double onset = distance(felt, nextFelt) / between;
        strain += square(onset / briskOnsetGps) * between;
        strain += (1.0 + square(square(length(nextFelt) / strongForceG))) * nextTime;
        felt = nextFelt;
        time = nextTime;
    };
    for (int step = 1; step <= strainSteps; ++step) {
        const double t = static_cast<double>(step) / strainSteps;
        const Vec3 nextPlace = curve.value(t);
        const Vec3 nextFront = unitOr(curve.slope(t), front);
        const double run = std::max(distance(place, nextPlace), 1e-6);
        // Curvature from the turn between samples, so that a cusp cannot hide between them.
        feel(feltAt(nextPlace, nextFront, (nextFront - front) / run), run / speedAt(nextPlace));
        if (gap.heightsAt) {
            strain +=
                square(outside(gap.heightsAt(inPlan(nextPlace)), nextPlace.y) / strayPerSecond);
        }
        place = nextPlace;
        front = nextFront;
    }
    feel(feltAt(place, front, gap.to.curvature), 0.0);
    return strain;
}

/// Rolls carried frames so that they meet both ends' roll and twist.
void rollToMeet(std::vector<Pose>& poses, const std::vector<double>& distances,
                const JoinGap& gap) {
    const double roll =
        gap.roll + wrapAngle(rollBetween(poses.back().frame, gap.to.frame) - gap.roll);
    const double size = distances.back();
    // A twist held all along a long join would wind it up: each end's dies away instead.
    const double fade = std::min(size, 25.0);
    const auto carriedOn = [&](double along) {
        const double t = std::min(along / fade, 1.0);
        return fade * t * (1.0 - t) * (1.0 - t) * (1.0 - t) * (1.0 + 3.0 * t);
    };
    for (std::size_t index = 0; index < poses.size(); ++index) {
        const double along = distances[index];
        const double angle = roll * easeGently(along / size) + gap.from.twist * carriedOn(along) -
                             gap.to.twist * carriedOn(size - along);
        poses[index].frame = rolled(poses[index].frame, angle);
    }
}

} // namespace

double strainOf(const JoinGap& gap) {
    return strainOfShape(gap, {});
}

std::vector<Pose> joinPoses(const JoinGap& gap) {
    if (distance(gap.from.position, gap.to.position) < shortestJoin) {
        throw Error("there is no room for a join: its ends are in the same place");
    }
    const auto cost = [&](const JoinShape& shape) { return strainOfShape(gap, shape); };
    const QuinticPiece curve =
        joinCurve(gap, compassSearch(cost, JoinShape{}, JoinShape{0.2, 0.2, 1.0, 1.0}).at);

    double fastest = 0.0;
    for (int step = 0; step <= strainSteps; ++step) {
        fastest = std::max(fastest, length(curve.slope(static_cast<double>(step) / strainSteps)));
    }
    if (!(fastest < longestTrack)) {
        throw Error("the ends of the join are too far apart");
    }
    const int steps = static_cast<int>(std::ceil(fastest / editPoseSpacing));
    std::vector<Pose> poses{gap.from.pose()};
    std::vector<double> distances{0.0};
    for (int step = 1; step <= steps; ++step) {
        const double t = static_cast<double>(step) / steps;
        const Pose last = poses.back();
        poses.push_back(
            {curve.value(t), carried(last.frame, unitOr(curve.slope(t), last.frame.front))});
        distances.push_back(distances.back() + distance(last.position, poses.back().position));
    }
    rollToMeet(poses, distances, gap);
    return poses;
}

JoinGap gapOver(const TrackPath& path, Range span) {
    JoinGap gap{path.at(span.from), path.at(span.to)};
    const std::vector<Pose> poses = path.poses(span, 1.0);
    for (std::size_t index = 1; index < poses.size(); ++index) {
        gap.roll += rollBetween(poses[index - 1].frame, poses[index].frame);
    }
    return gap;
}

} // namespace camelback
