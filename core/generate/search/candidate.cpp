#include "core/generate/search/candidate.h"

namespace camelback {
namespace {

/// A drop that turns less than this is straight, so that its rider's up tells when it overhangs.
constexpr double straightPlunge = radians(1.0);
/// The cosine of the widest angle to the goal from which a landing is tried.
constexpr double widestApproach = 0.3;
/// How much of a miss the landing can mend without spoiling the ride: in place, as seconds of
/// travel; in height and in direction, as weights against that; and in head, as metres.
constexpr double mendableTime = 0.5;
constexpr double heightMissWeight = 3.0;
constexpr double turnMissWeight = 4.0;
constexpr double mendableHead = 0.4;
constexpr double steadyGps = 0.25;
constexpr double settlingLoadG = 1.5;

} // namespace

Candidate::Candidate(const Course& course, const TrackGrid& grid, const PacedPreferences& paced)
    : m_course(course), m_grid(grid), m_paced(paced) {}

void Candidate::restart(const Motion& motion, const Exposure& exposure, bool seekGoal) {
    m_motion = motion;
    m_exposure = exposure;
    m_log = {};
    m_approach.miss = Approach{}.miss;
    m_segments.clear();
    m_chords.clear();
    m_rejection = Rejection::Outscored;
    m_seekGoal = seekGoal;
    m_trespassed = false;
}

bool Candidate::run(Segment segment, const HoldUntil& until) {
    m_segments.push_back(segment);
    m_log.valley = CandidateLog{}.valley;
    const Controls from = m_motion.controls;
    const int steps = static_cast<int>(std::ceil(segment.duration / stepOf(segment)));
    for (int i = 0; i < steps; ++i) {
        const Range times{segment.duration * i / steps, segment.duration * (i + 1) / steps};
        if (!take(m_course.dynamics.advance(m_motion, from, segment, times), times.to)) {
            return false;
        }
    }
    return hold(until, from);
}

bool Candidate::hold(const HoldUntil& until, const Controls& from) {
    Segment& segment = m_segments.back();
    const double stepTime = stepOf(segment);
    const double latest = segment.duration + until.longestWait();
    double due = until.dueBy(m_motion, m_log.meter.pitched(), m_log.meter.turned(), m_course);
    while (due < 0.0) {
        if (segment.duration > latest) {
            return reject(Rejection::Shape);
        }
        const Motion before = m_motion;
        Range times{segment.duration, segment.duration + stepTime};
        MotionStep step = m_course.dynamics.advance(m_motion, from, segment, times);
        const double dueAfter =
            until.dueBy(m_motion, m_log.meter.pitched() + step.rates.pitch * stepTime,
                        m_log.meter.turned() + step.rates.heading * stepTime, m_course);
        if (dueAfter > 0.0) {
            times.to = times.from + stepTime * std::max(due / (due - dueAfter), 0.01);
            m_motion = before;
            step = m_course.dynamics.advance(m_motion, from, segment, times);
        }
        due = dueAfter;
        segment.duration = times.to;
        if (!take(step, times.to)) {
            return false;
        }
    }
    return true;
}

bool Candidate::clearsItself() {
    for (auto chord = m_chords.begin(); chord != m_chords.end(); ++chord) {
        const double needed = square(m_course.rules.gapNeeded(distance(chord->from, chord->to)));
        for (auto earlier = m_chords.begin(); chord->distance - earlier->distance > sameTrackReach;
             ++earlier) {
            if (earlier->gapSquaredTo(chord->to) < needed) {
                return reject(Rejection::Track);
            }
        }
    }
    return true;
}

bool Candidate::reject(Rejection reason) {
    m_rejection = reason;
    return false;
}

bool Candidate::take(const MotionStep& step, double time) {
    const Motion& middle = step.middle;
    m_chords.push_back({2.0 * middle.pose.position - m_motion.pose.position, m_motion.pose.position,
                        middle.distance});

    const Headroom headroom = m_course.field.at(inPlan(middle.pose.position));
    const TrackGrid::Gaps gaps = m_grid.gapsFrom(middle.pose.position, middle.distance);
    const Excess excess = m_course.excessOf(step, m_segments.back().role, headroom, gaps.built);
    const auto* const worst = std::ranges::max_element(excess.values);
    if (*worst > 0.0) {
        return reject(static_cast<Rejection>(worst - excess.values.begin()));
    }
    const double changeG =
        middle.controls.verticalG - (m_exposure.last ? m_exposure.last->middleG : 0.0);
    m_log.steadyTime += std::abs(changeG) < steadyGps * step.duration && !m_segments.back().drive
                            ? step.duration
                            : 0.0;
    if (!m_course.rules.endure(step, m_exposure)) {
        return reject(Rejection::Force);
    }
    m_trespassed = m_trespassed || gaps.reserved < m_course.rules.gapNeeded(0.0);

    m_log.accompaniedTime += gaps.accompanied ? step.duration : 0.0;
    record(step, headroom);
    if (m_seekGoal) {
        noteApproach(time);
    }
    return true;
}

void Candidate::record(const MotionStep& step, const Headroom& headroom) {
    const Motion& at = step.middle;
    const Frame& frame = at.pose.frame;
    const double height = at.pose.position.y - headroom.floor;
    const Moment moment{at.controls.verticalG,
                        at.controls.lateralG,
                        at.speed,
                        height,
                        frame.front,
                        m_course.gap.goal.point.position - at.pose.position};
    m_log.duration += step.duration;
    m_log.brakedHead = m_log.drivenTime == 0.0 ? at.kineticHead() : m_log.brakedHead;
    m_log.drivenTime += m_segments.back().drive ? step.duration : 0.0;
    m_log.score +=
        m_segments.back().drive ? 0.0 : step.duration * m_course.scorer.totalRate(m_paced, moment);
    if (height > m_log.crest) {
        m_log.crest = height;
        m_log.crestShare = height / (height + at.kineticHead());
    }
    m_log.valley = std::min(m_log.valley, height);
    const bool overhangs = frame.up.y < 0.0 && m_log.turnedEitherWay < straightPlunge;
    m_log.steepness = std::max(m_log.steepness, overhangs ? 2.0 + frame.front.y : -frame.front.y);
    m_log.turnedEitherWay += std::abs(step.rates.heading) * step.duration;
    m_log.lowestG = std::min(m_log.lowestG, at.controls.verticalG);
    const int before = m_log.inversions();
    m_log.meter.add({at.pose, at.speed, at.controls.verticalG, step.duration, step.rates.pitch,
                     step.rates.heading, step.rates.roll});
    m_log.lastInvertedUp =
        m_log.inversions() > before ? frame.up.y : std::min(m_log.lastInvertedUp, frame.up.y);
}

void Candidate::noteApproach(double time) {
    const Goal& goal = m_course.gap.goal;
    const Frame& frame = m_motion.pose.frame;
    if (m_log.meter.inversions().isInverted() ||
        dot(frame.front, goal.point.frame.front) < widestApproach) {
        return;
    }
    const double settling = m_motion.speed * settlingTime;
    const double runIn = goal.runIn(m_motion);
    const Vec3 entry = goal.point.position - goal.point.frame.front * runIn;
    const Vec3 offset =
        m_motion.pose.position + (frame.front + goal.point.frame.front) * (0.5 * settling) - entry;
    const Vec3 turn = frame.front - goal.point.frame.front;
    const Vec3 tilt = frame.up - goal.point.frame.up;
    const double headLeft = m_motion.head() - settling * m_course.dynamics.resistance().headLoss(
                                                             settlingLoadG, m_motion.speed);

    const double reach = mendableTime * m_course.typicalSpeed;
    const double miss =
        (dot(offset, offset) + heightMissWeight * square(offset.y)) / square(reach) +
        turnMissWeight * dot(turn, turn) + dot(tilt, tilt) +
        square(outside(goal.distance, m_motion.distance + settling + runIn) / reach) +
        square(outside(goal.head, headLeft) / mendableHead);
    if (miss < m_approach.miss) {
        m_approach = {miss, m_segments.size() - 1, time, m_chords.size(), m_motion, m_log};
    }
}

} // namespace camelback
