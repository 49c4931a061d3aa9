#include "core/edit/clip_fitting.h"

#include "core/edit/compass_search.h"
#include "core/edit/station_and_lift.h"
#include "core/edit/track_edit.h"
#include "core/generate/search/head_budget.h"
#include "core/math/head.h"
#include "core/math/parallel.h"
#include "core/track/pose_fit.h"

#include <glm/gtc/quaternion.hpp>

namespace camelback {

namespace {

// Each of these misses costs as much as a second of join: of the height for the clip's own speed,
// of the ground or the train's reach, and of the replaced length.
constexpr double heightMissPerSecond = 0.5;
constexpr double strayingPerSecond = 0.1;
constexpr double extraLengthPerSecond = 10.0;
/// No join is shorter than this many seconds, or than the roll at its ends takes at this rate.
constexpr double quickestJoin = 1.2;
constexpr double joinRollRate = radians(50.0);
/// What the train should have left on a crest.
constexpr double headInHand = 2.0;
constexpr double probeSpacing = 6.0;
constexpr std::size_t headingsTried = 12;

double costOfJoin(const JoinGap& gap) {
    const double seconds = distance(gap.from.position, gap.to.position) / std::max(gap.speed, 1.0);
    const double needed =
        quickestJoin + std::abs(rollBetween(gap.from.frame, gap.to.frame)) / joinRollRate;
    return strainOf(gap) + square(10.0 * excessOver(needed, seconds));
}

bool pushesTheTrain(const Zone& zone) {
    return zone.kind == ZoneKind::Lift || zone.kind == ZoneKind::Launch;
}

} // namespace

ClipFitting::ClipFitting(const TrackPath& clip, const ClipSlot& slot, const Train& train,
                         const Terrain& terrain)
    : m_clip(clip), m_slot(slot), m_train(train), m_terrain(terrain), m_first(clip.at(0.0)),
      m_last(clip.at(clip.length())), m_probes(clip.poses({0.0, clip.length()}, probeSpacing)),
      m_floor(terrain.heightAt(inPlan(slot.from.position)) + groundHuggingHeight(train)),
      m_isDriven(std::ranges::any_of(clip.track().zones, pushesTheTrain)) {}

std::vector<ClipFitting::Placement> ClipFitting::placements() const {
    std::array<Minimum<4>, headingsTried> found;
    parallelFor(found.size(), [&](std::size_t heading) {
        found[heading] =
            compassSearch([this](const Placement& placement) { return costOf(placement); },
                          startFor(2.0 * pi * static_cast<double>(heading) / headingsTried),
                          {8.0, 2.0, 8.0, 0.2});
    });
    std::ranges::stable_sort(found, {}, &Minimum<4>::cost);
    std::vector<Placement> best(found.size());
    std::ranges::transform(found, best.begin(), &Minimum<4>::at);
    return best;
}

FittedClip ClipFitting::fit(const Placement& placement) const {
    FittedClip fitted{joinPoses(gapBetween(m_slot.from, placed(placement, m_first), 0.0))};
    const double leadIn = distancesAlong(fitted.poses).back();
    fitted.clip = {leadIn, leadIn + m_clip.length()};
    std::vector<Pose> own = m_clip.poses({0.0, m_clip.length()}, editPoseSpacing);
    for (Pose& pose : own) {
        pose = placed(placement, pose);
    }
    appendPoses(fitted.poses, own);
    if (m_slot.to) {
        appendPoses(fitted.poses,
                    joinPoses(gapBetween(placed(placement, m_last), *m_slot.to, fitted.clip.to)));
    }
    return fitted;
}

Pose ClipFitting::placed(const Placement& placement, const Pose& pose) const {
    const glm::dquat turn = glm::angleAxis(placement[3], worldUp);
    const Vec3 start(placement[0], placement[1], placement[2]);
    return {start + turn * (pose.position - m_first.position),
            {turn * pose.frame.front, turn * pose.frame.up}};
}

TrackPoint ClipFitting::placed(const Placement& placement, const TrackPoint& point) const {
    const Pose pose = placed(placement, point.pose());
    return {pose.position, pose.frame, glm::angleAxis(placement[3], worldUp) * point.curvature,
            point.twist};
}

double ClipFitting::headAt(double ridden) const {
    const double entering = m_slot.from.position.y + headOf(m_slot.speed);
    return m_floor + headAfter(Resistance::of(m_train), entering - m_floor, ridden);
}

Range ClipFitting::heightsAt(const Vec2& place, double ridden) const {
    const double lowest = m_terrain.heightAt(place) + groundHuggingHeight(m_train);
    return {lowest,
            std::max(lowest, m_isDriven ? farthestCoordinate : headAt(ridden) - headInHand)};
}

JoinGap ClipFitting::gapBetween(const TrackPoint& from, const TrackPoint& to, double ridden) const {
    // Neither end can be moved, so their own heights are always allowed.
    const Range ends{std::min(from.position.y, to.position.y),
                     std::max(from.position.y, to.position.y)};
    const double highest = std::max(heightsAt(inPlan(from.position), ridden).to, ends.to);
    return {.from = from,
            .to = to,
            .speed = speedFrom(std::max(headAt(ridden) - from.position.y, 0.0)),
            .heightsAt = [this, ends, highest](const Vec2& place) {
                const double lowest = m_terrain.heightAt(place) + groundHuggingHeight(m_train);
                return Range{std::min(lowest, ends.from), highest};
            }};
}

/// Ahead of the slot's start, turned by `bend` from the way that it is heading.
ClipFitting::Placement ClipFitting::startFor(double bend) const {
    constexpr double secondsAhead = 2.0;
    const double heading = headingOf(m_slot.from.frame.front);
    const double ahead = std::max(m_slot.speed, 10.0) * secondsAhead;
    const Vec3 start =
        m_slot.from.position + headingVector(heading + 0.5 * wrapAngle(bend)) * ahead;
    return {start.x, headAt(ahead) - headOf(m_clip.track().entrySpeed), start.z,
            headingOf(m_first.frame.front) - heading - bend};
}

double ClipFitting::costOf(const Placement& placement) const {
    const TrackPoint first = placed(placement, m_first);
    double ridden = distance(m_slot.from.position, first.position);
    const double entryHead = headAt(ridden) - first.position.y;
    double cost = costOfJoin(gapBetween(m_slot.from, first, 0.0)) +
                  square((entryHead - headOf(m_clip.track().entrySpeed)) / heightMissPerSecond);

    double strays = 0.0;
    const double step = m_clip.length() / static_cast<double>(m_probes.size());
    for (const Pose& probe : m_probes) {
        const Vec3 place = placed(placement, probe).position;
        ridden += step;
        strays = std::max(strays, std::abs(outside(heightsAt(inPlan(place), ridden), place.y)));
    }
    cost += square(strays / strayingPerSecond);

    if (m_slot.to) {
        const TrackPoint last = placed(placement, m_last);
        const double length = ridden + distance(last.position, m_slot.to->position);
        cost += costOfJoin(gapBetween(last, *m_slot.to, ridden)) +
                square(excessOver(length, m_slot.length) / extraLengthPerSecond);
    }
    return cost;
}

} // namespace camelback
