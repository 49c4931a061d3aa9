#include "core/edit/shape/roll.h"

#include "core/edit/spans.h"
#include "core/math/error.h"

#include <glm/gtc/quaternion.hpp>

namespace camelback {

namespace {

/// Up vectors that turn further than this from node to node no longer blend into an even roll.
constexpr double mostRollPerNode = radians(50.0);
constexpr double steepestBankedPitch = radians(82.0);
constexpr double shortestBarrelRoll = 20.0;
/// The share of a barrel roll over which its rate rises, and that over which it falls.
constexpr double barrelRollEasing = 0.2;

Track rolledNodes(const TrackPath& path, const std::vector<double>& angles) {
    Track track = path.track();
    const std::vector<double> distances = nodeDistances(path);
    for (std::size_t node = 0; node < angles.size(); ++node) {
        if (angles[node] != 0.0) {
            const Vec3 front = path.at(distances[node]).frame.front;
            track.ups[node] = glm::angleAxis(angles[node], front) * track.ups[node];
        }
    }
    const auto stepOf = [](const Track& of, std::size_t node) {
        const Vec3& next = of.ups[(node + 1) % of.ups.size()];
        return std::acos(std::clamp(dot(normalize(of.ups[node]), normalize(next)), -1.0, 1.0));
    };
    for (std::size_t node = 0; node + (track.closed ? 0 : 1) < angles.size(); ++node) {
        if (stepOf(track, node) > std::max(mostRollPerNode, stepOf(path.track(), node))) {
            throw Error("that would twist the track too sharply at {:.0f} m; use a longer falloff",
                        placeOn(path, distances[node]));
        }
    }
    return track;
}

void requireAngle(double angle) {
    if (!std::isfinite(angle)) {
        throw Error("the angle is not a number");
    }
}

} // namespace

Track rollTrack(const TrackPath& path, const Influence& influence, double angle) {
    requireAngle(angle);
    std::vector<double> angles = influence;
    for (double& each : angles) {
        each *= angle;
    }
    return rolledNodes(path, angles);
}

Track bankPoints(const TrackPath& path, const std::vector<double>& points,
                 const PointSelection& selected, double bank, double falloff) {
    // With a long falloff each point disturbs the others, so go round until they have settled.
    constexpr int mostRounds = 12;
    constexpr double closeEnough = radians(0.01);
    requireAngle(bank);
    TrackPath banked = path;
    for (int round = 0; round < mostRounds; ++round) {
        bool settled = true;
        for (const std::size_t index : selected) {
            const double miss = wrapAngle(bank - bankOf(banked.at(points.at(index)).frame));
            if (std::abs(miss) > closeEnough) {
                const Influence influence = influenceOfPoints(path, points, {index}, falloff);
                banked = TrackPath(rollTrack(banked, influence, miss));
                settled = false;
            }
        }
        if (settled) {
            break;
        }
    }
    return banked.track();
}

Track bankSpan(const TrackPath& path, Range span, double bank, double falloff) {
    requireSpan(path, span, 0.0);
    requireAngle(bank);
    std::vector<double> angles = influenceOfSpan(path, span, falloff);
    const std::vector<double> distances = nodeDistances(path);
    // Start outside the span, so that the roll is unwound in one piece over a circuit's start.
    const auto outside = path.closed() ? std::ranges::min_element(angles) : angles.begin();
    const auto first = static_cast<std::size_t>(outside - angles.begin());
    double miss = 0.0;
    for (std::size_t step = 0; step < angles.size(); ++step) {
        const std::size_t node = (first + step) % angles.size();
        if (angles[node] == 0.0) {
            continue;
        }
        const Frame frame = path.at(distances[node]).frame;
        if (std::abs(pitchOf(frame.front)) > steepestBankedPitch) {
            throw Error("the track is too steep at {:.0f} m to have a bank angle; roll it by its "
                        "handles instead",
                        placeOn(path, distances[node]));
        }
        miss += wrapAngle(bank - bankOf(frame) - miss);
        angles[node] *= miss;
    }
    return rolledNodes(path, angles);
}

Track addBarrelRoll(const TrackPath& path, Range span, Hand hand) {
    requireSpan(path, span, shortestBarrelRoll);
    const double turn = hand == Hand::Right ? 2.0 * pi : -2.0 * pi;
    std::vector<double> angles = nodeDistances(path);
    for (double& each : angles) {
        const double share = (lapNearest(path, each, span.middle()) - span.from) / span.size();
        each = share > 0.0 && share < 1.0 ? turn * plateau(share, barrelRollEasing) : 0.0;
    }
    return rolledNodes(path, angles);
}

} // namespace camelback
