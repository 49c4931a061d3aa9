#include "core/edit/shape/straighten.h"

#include "core/edit/shape/bridge.h"
#include "core/edit/spans.h"
#include "core/math/error.h"

namespace camelback {

namespace {

constexpr double shortestStraight = 3.0;
constexpr double shortestEasement = 5.0;
/// A span whose chord is less than this share of its length has turned through over 130 degrees.
constexpr double leastChordShare = 0.8;
/// Beyond this pitch "unbanked" means nothing, and the span keeps the roll of its middle.
constexpr double steepestLevelled = radians(80.0);

/// The straight parallel to the span's chord through its centre of mass, which leaves the least for
/// the joins to make up.
std::vector<Pose> straightThrough(const std::vector<Pose>& poses) {
    const Vec3 chord = poses.back().position - poses.front().position;
    const Vec3 front = normalize(chord);
    const auto count = static_cast<double>(poses.size());
    Vec3 centre;
    for (const Pose& pose : poses) {
        centre += pose.position / count;
    }
    const Vec3 start = poses.front().position + across(centre - poses.front().position, front);
    const bool steep = std::abs(pitchOf(front)) > steepestLevelled;
    const Frame frame = frameFacing(front, steep ? poses[poses.size() / 2].frame.up : worldUp);
    std::vector<Pose> straight;
    straight.reserve(poses.size());
    for (std::size_t index = 0; index < poses.size(); ++index) {
        straight.push_back({start + chord * (static_cast<double>(index) / (count - 1.0)), frame});
    }
    return straight;
}

} // namespace

TrackEdit straightenSpan(const TrackPath& path, Range span, double falloff) {
    requireSpan(path, span, shortestStraight);
    const double easement = std::max(falloff, shortestEasement);
    Range whole{span.from - easement, span.to + easement};
    // With no room for a join before an open end, the straight runs on to that end.
    if (!path.closed() && span.from < shortestEasement) {
        span.from = 0.0;
    }
    if (!path.closed() && span.to > path.length() - shortestEasement) {
        span.to = path.length();
    }
    if (!path.closed()) {
        whole = spanOn(path, whole);
    }
    const std::vector<Pose> old = path.poses(span, editPoseSpacing);
    if (distance(old.front().position, old.back().position) < leastChordShare * span.size()) {
        throw Error("the span turns too far to be straightened; choose a shorter one");
    }
    const std::vector<Pose> straight = straightThrough(old);

    std::vector<Pose> poses;
    if (whole.from < span.from) {
        poses = bridgePoses({path.at(whole.from), TrackPoint::straightAt(straight.front())});
    }
    appendPoses(poses, straight);
    if (whole.to > span.to) {
        appendPoses(poses,
                    bridgePoses({TrackPoint::straightAt(straight.back()), path.at(whole.to)}));
    }
    TrackEdit edit = withPoses(path, spanOn(path, whole), poses);
    edit.chosenPoints = {edit.moved(span.from), edit.moved(span.to)};
    return edit;
}

} // namespace camelback
