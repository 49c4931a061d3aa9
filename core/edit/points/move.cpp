#include "core/edit/points/move.h"

#include "core/math/error.h"

#include <glm/gtc/quaternion.hpp>

namespace camelback {

namespace {

/// Heading means nothing on upright track; this much of the slope keeps its turn from jumping.
constexpr double steepDamping = 0.3;

/// The way that the control polygon runs at a node.
Vec3 frontAtNode(const std::vector<Vec3>& nodes, bool closed, std::size_t node) {
    const std::size_t count = nodes.size();
    const std::size_t last =
        closed ? (node + count - 1) % count : std::max<std::size_t>(node, 1) - 1;
    const std::size_t next = closed ? (node + 1) % count : std::min(node + 1, count - 1);
    return unitOr(nodes[next] - nodes[last], Frame{}.front);
}

/// `up` turned with the track: first about the vertical, which keeps the bank, then the least way.
Vec3 turnedUp(const Vec3& up, const Vec3& from, const Vec3& to) {
    const double alike = dot(inPlan(from), inPlan(to)) + steepDamping * square(from.y * to.y);
    const glm::dquat turn = glm::angleAxis(std::atan2(cross(from, to).y, alike), worldUp);
    const Frame turned = frameFacing(turn * from, turn * up);
    return carried(turned, to).up * length(across(up, from)) + to * dot(up, from);
}

} // namespace

TrackEdit moveTrack(const TrackPath& path, const Influence& influence, const Vec3& offset) {
    if (!std::isfinite(length(offset))) {
        throw Error("the distance to move by is not a number");
    }
    const Track& track = path.track();
    std::vector<Vec3> nodes = track.nodes;
    for (std::size_t node = 0; node < nodes.size(); ++node) {
        nodes[node] += offset * influence.at(node);
    }
    std::vector<Vec3> ups = track.ups;
    for (std::size_t node = 0; node < nodes.size(); ++node) {
        const Vec3 from = frontAtNode(track.nodes, track.closed, node);
        const Vec3 to = frontAtNode(nodes, track.closed, node);
        if (from != to) {
            ups[node] = turnedUp(ups[node], from, to);
        }
    }
    return withNodes(path, std::move(nodes), std::move(ups));
}

} // namespace camelback
