#include "core/edit/rejoin.h"

#include "core/edit/join.h"
#include "core/edit/quintic_piece.h"
#include "core/edit/track_edit.h"
#include "core/math/head.h"

namespace camelback {
namespace {

/// The old stretch is picked up no later than this share of the way along it.
constexpr double latestPickUp = 0.5;
/// A difference in curvature or twist is taken up over this length.
constexpr double rejoinEasement = 25.0;
/// Riders mind a force sideways about as much as this many times the force into the seat.
constexpr double sidewaysWeight = 2.5;
/// Track that climbs out of the train's reach is still judged as if ridden with this much head.
constexpr double leastJudgedHead = 3.0;

/// Where along `old` the track lies nearest to `place`.
double pickUpOn(const TrackPath& path, Range old, const Vec3& place) {
    const Range early{old.from, old.from + latestPickUp * old.size()};
    const std::vector<Pose> poses = path.poses(early, editPoseSpacing);
    const auto nearest = std::ranges::min_element(
        poses, {}, [&](const Pose& pose) { return distance(pose.position, place); });
    const double share =
        static_cast<double>(nearest - poses.begin()) / static_cast<double>(poses.size() - 1);
    const double beyond = dot(place - nearest->position, nearest->frame.front);
    return std::clamp(std::lerp(early.from, early.to, share) + beyond, early.from, early.to);
}

/// A difference that starts in a given state and has died away by `size`. Its fastest-acting part
/// goes within `easement`: kept up for longer, that would add up to a wide swing.
class FadingDifference {
public:
    FadingDifference(const CurveState& slow, const CurveState& quick, double size)
        : m_easement(std::min(rejoinEasement, size)), m_slow(slow, {}, size),
          m_quick(quick, {}, m_easement) {}

    Vec3 value(double x) const { return m_slow.value(x) + m_quick.value(std::min(x, m_easement)); }
    Vec3 slope(double x) const { return m_slow.slope(x) + m_quick.slope(std::min(x, m_easement)); }

private:
    double m_easement;
    QuinticPiece m_slow;
    QuinticPiece m_quick;
};

/// `old` moved by a difference that makes it start as `from` does.
std::vector<Pose> bentToMeet(const TrackPoint& from, const TrackPath& path, Range old) {
    const TrackPoint start = path.at(old.from);
    const FadingDifference shift(
        {from.position - start.position, from.frame.front - start.frame.front},
        {.bend = from.curvature - start.curvature}, old.size());
    std::vector<Pose> poses = path.poses(old, editPoseSpacing);
    const double step = old.size() / static_cast<double>(poses.size() - 1);
    for (std::size_t index = 0; index < poses.size(); ++index) {
        const double along = step * static_cast<double>(index);
        Pose& pose = poses[index];
        const Vec3 front = unitOr(pose.frame.front + shift.slope(along), pose.frame.front);
        pose = {pose.position + shift.value(along), carried(pose.frame, front)};
    }

    const double twist = rollBetween(poses[0].frame, poses[1].frame) / step;
    const FadingDifference roll({Vec3(rollBetween(poses[0].frame, from.frame))},
                                {.slope = Vec3(from.twist - twist)}, old.size());
    for (std::size_t index = 0; index < poses.size(); ++index) {
        poses[index].frame =
            rolled(poses[index].frame, roll.value(step * static_cast<double>(index)).x);
    }
    return poses;
}

/// The strongest force along `poses`, in g, with its sideways part counting for more.
double hardshipOf(const std::vector<Pose>& poses, double speed) {
    const double head = poses.front().position.y + headOf(speed);
    double worst = 0.0;
    for (std::size_t index = 1; index < poses.size(); ++index) {
        const auto& [position, frame] = poses[index];
        const Pose& last = poses[index - 1];
        const Vec3 curvature =
            (frame.front - last.frame.front) / std::max(distance(position, last.position), 1e-6);
        const Vec3 felt = feltInBend(curvature, std::max(head - position.y, leastJudgedHead));
        const double fromRest = dot(felt, frame.up) - 1.0;
        worst = std::max(worst, std::hypot(fromRest, sidewaysWeight * dot(felt, frame.right())));
    }
    return worst;
}

} // namespace

std::vector<Pose> rejoinPoses(const TrackPoint& from, double speed, const TrackPath& path,
                              Range old) {
    // Near the old track it is kept even if the plain join is gentler: it is what was designed.
    constexpr double toleratedHardship = 1.3;
    std::vector<Pose> bent = bentToMeet(from, path, {pickUpOn(path, old, from.position), old.to});
    const double hardship = hardshipOf(bent, speed);
    if (hardship <= toleratedHardship * hardshipOf(path.poses(old, editPoseSpacing), speed)) {
        return bent;
    }
    std::vector<Pose> plain = joinPoses({from, path.at(old.to), speed});
    return hardship <= hardshipOf(plain, speed) ? std::move(bent) : std::move(plain);
}

} // namespace camelback
