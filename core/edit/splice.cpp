#include "core/edit/splice.h"

#include "core/edit/compass_search.h"
#include "core/edit/cut.h"
#include "core/edit/join.h"
#include "core/edit/passing.h"
#include "core/edit/spans.h"
#include "core/edit/station_and_lift.h"
#include "core/edit/zone_edits.h"
#include "core/math/error.h"
#include "core/math/head.h"
#include "core/track/pose_fit.h"

#include <glm/gtc/quaternion.hpp>

namespace camelback {

namespace {

/// Missing the height for the clip's own speed by this much costs as much as a second of join.
constexpr double heightMissPerSecond = 0.5;
constexpr double groundMissPerSecond = 0.1;
/// No join is shorter than this many seconds, or than the roll at its ends takes at this rate.
constexpr double quickestJoin = 1.2;
constexpr double joinRollRate = radians(50.0);
constexpr double groundProbeSpacing = 6.0;
constexpr int headingsTried = 8;

/// Where the clip's start goes (x, y, z), and the turn about the vertical.
using Placement = std::array<double, 4>;

/// Weighs the places that a clip could take between two points of a track.
class ClipFitting {
public:
    ClipFitting(const TrackPath& clip, const JoinGap& gap, bool rejoins, const Terrain& terrain,
                double clearance)
        : m_first(clip.at(0.0)), m_last(clip.at(clip.length())),
          m_probes(clip.poses({0.0, clip.length()}, groundProbeSpacing)), m_gap(gap),
          m_rejoins(rejoins), m_terrain(terrain), m_clearance(clearance),
          m_idealHeight(gap.from.position.y + headOf(gap.speed) - headOf(clip.track().entrySpeed)) {
    }

    Pose placed(const Placement& placement, const Pose& pose) const {
        const glm::dquat turn = glm::angleAxis(placement[3], worldUp);
        const Vec3 start(placement[0], placement[1], placement[2]);
        return {start + turn * (pose.position - m_first.position),
                {turn * pose.frame.front, turn * pose.frame.up}};
    }

    JoinGap gapIn(const Placement& placement) const {
        return {m_gap.from, placedPoint(placement, m_first), m_gap.speed};
    }

    JoinGap gapOut(const Placement& placement) const {
        const TrackPoint last = placedPoint(placement, m_last);
        const double head = headOf(m_gap.speed) + m_gap.from.position.y - last.position.y;
        return {last, m_gap.to, speedFrom(std::max(head, 0.0))};
    }

    Placement best() const {
        const auto cost = [this](const Placement& placement) { return costOf(placement); };
        std::optional<Minimum<4>> found;
        for (int heading = 0; heading < headingsTried; ++heading) {
            const Minimum<4> tried = compassSearch(
                cost, startFor(2.0 * pi * heading / headingsTried), {8.0, 2.0, 8.0, 0.2});
            if (!found || tried.cost < found->cost) {
                found = tried;
            }
        }
        return found->at;
    }

private:
    TrackPoint placedPoint(const Placement& placement, const TrackPoint& point) const {
        const Pose pose = placed(placement, point.pose());
        return {pose.position, pose.frame, glm::angleAxis(placement[3], worldUp) * point.curvature,
                point.twist};
    }

    /// Ahead of the track's end, turned by `bend` from the way that it is heading.
    Placement startFor(double bend) const {
        constexpr double secondsAhead = 2.0;
        const double heading = headingOf(m_gap.from.frame.front);
        const Vec3 start = m_gap.from.position + headingVector(heading + 0.5 * wrapAngle(bend)) *
                                                     std::max(m_gap.speed, 10.0) * secondsAhead;
        return {start.x, m_idealHeight, start.z, headingOf(m_first.frame.front) - heading - bend};
    }

    static double costOfJoin(const JoinGap& gap) {
        const double seconds =
            distance(gap.from.position, gap.to.position) / std::max(gap.speed, 1.0);
        const double needed =
            quickestJoin + std::abs(rollBetween(gap.from.frame, gap.to.frame)) / joinRollRate;
        return strainOf(gap) + square(10.0 * std::max(0.0, needed - seconds));
    }

    double costOf(const Placement& placement) const {
        double dug = 0.0;
        for (const Pose& probe : m_probes) {
            const Vec3 place = placed(placement, probe).position;
            dug = std::max(dug, m_terrain.heightAt(inPlan(place)) + m_clearance - place.y);
        }
        return costOfJoin(gapIn(placement)) + (m_rejoins ? costOfJoin(gapOut(placement)) : 0.0) +
               square((placement[1] - m_idealHeight) / heightMissPerSecond) +
               square(dug / groundMissPerSecond);
    }

    TrackPoint m_first;
    TrackPoint m_last;
    std::vector<Pose> m_probes;
    JoinGap m_gap;
    bool m_rejoins;
    const Terrain& m_terrain;
    double m_clearance;
    double m_idealHeight;
};

/// The track with the drives that lay wholly in `laid` given up for the clip's.
Track withClipZones(Track track, Range laid, const Track& clip, double clipStart) {
    const TrackPath path(track);
    std::erase_if(track.zones, [&](const Zone& zone) {
        return overlapOf(path, zone.span, laid) > zone.span.size() - samePlace;
    });
    for (Zone zone : clip.zones) {
        zone.span = spanOn(path, {clipStart + zone.span.from, clipStart + zone.span.to});
        if (zone.kind != ZoneKind::Station && zone.span.size() >= shortestZone) {
            track = addZone(TrackPath(track), zone);
        }
    }
    return track;
}

} // namespace

Track copySpan(const TrackPath& path, const Train& train, Range span) {
    const TrackEdit kept = keepSpan(path, span);
    Track clip = kept.track;
    std::erase_if(clip.zones, [](const Zone& zone) { return zone.kind == ZoneKind::Station; });
    const double start = span.from - kept.moved(span.from);
    clip.entrySpeed =
        std::max(passingSpeed(simulateThrough(path.track(), train), start), zoneSpeedRange.from);
    return clip;
}

Track mirrored(Track track) {
    for (std::size_t node = 0; node < track.nodes.size(); ++node) {
        track.nodes[node].z *= -1.0;
        track.ups[node].z *= -1.0;
    }
    return track;
}

TrackEdit spliceIn(const TrackPath& path, const Train& train, Range span, const Track& clip,
                   const Terrain& terrain, const BankingSettings& banking) {
    requireSpan(path, span, 0.0);
    if (clip.closed) {
        throw Error("a whole circuit cannot be spliced in; copy a span of it");
    }
    requireOutsideStation(path, span);
    const TrackPath piece(clip);
    const bool rejoins = !isOpenEnd(path, span.to);
    const double speed = passingSpeed(simulateThrough(path.track(), train), span.from);
    const ClipFitting fitting(piece, {path.at(span.from), path.at(span.to), speed}, rejoins,
                              terrain, groundHuggingHeight(train));
    const Placement placement = fitting.best();

    std::vector<Pose> poses = joinPoses(fitting.gapIn(placement));
    const double leadIn = distancesAlong(poses).back();
    std::vector<Pose> own = piece.poses({0.0, piece.length()}, editPoseSpacing);
    for (Pose& pose : own) {
        pose = fitting.placed(placement, pose);
    }
    appendPoses(poses, own);
    if (rejoins) {
        appendPoses(poses, joinPoses(fitting.gapOut(placement)));
    }

    TrackEdit edit = withPoses(path, span, poses);
    const Range laid = edit.replaced->after;
    const Range place{laid.from + leadIn, laid.from + leadIn + piece.length()};
    edit.track = withClipZones(std::move(edit.track), laid, clip, place.from);
    const TrackPath spliced(edit.track);
    edit.track = bankAutomatically(edit.track, train, banking, Range{laid.from, place.from});
    if (rejoins) {
        edit.track =
            bankAutomatically(edit.track, train, banking, spanOn(spliced, {place.to, laid.to}));
    }
    edit.chosenPoints = {placeOn(spliced, place.from), placeOn(spliced, place.to)};
    return edit;
}

} // namespace camelback
