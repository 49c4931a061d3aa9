#include "core/generate/search/flight.h"

namespace camelback {
namespace {

/// A segment whose cue has not come after this many seconds is going nowhere.
constexpr double longestCueWait = 5.0;

} // namespace

Flight::Flight(const Course& course, const TrackGrid& grid, const Taste& taste)
    : m_course(course), m_grid(grid), m_taste(taste) {}

void Flight::restart(const Motion& motion, const Exposure& exposure, bool seekGoal) {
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

bool Flight::fly(Segment segment, const Cue& cue) {
    m_segments.push_back(segment);
    m_log.valley = FlightLog{}.valley;
    const Controls from = m_motion.controls;
    const int steps = static_cast<int>(std::ceil(segment.duration / flightStep));
    for (int i = 0; i < steps; ++i) {
        const Range times{segment.duration * i / steps, segment.duration * (i + 1) / steps};
        if (!take(m_course.dynamics.advance(m_motion, from, segment, times), times.to)) {
            return false;
        }
    }
    return holdUntil(cue, from);
}

bool Flight::holdUntil(const Cue& cue, const Controls& from) {
    Segment& segment = m_segments.back();
    const double latest = segment.duration + longestCueWait;
    double due = cue.dueBy(m_motion, m_log.pitched, m_course.field);
    while (due < 0.0) {
        if (segment.duration > latest) {
            return reject(Rejection::Shape);
        }
        const Motion before = m_motion;
        Range times{segment.duration, segment.duration + flightStep};
        MotionStep step = m_course.dynamics.advance(m_motion, from, segment, times);
        const double dueAfter =
            cue.dueBy(m_motion, m_log.pitched + step.rates.pitch * flightStep, m_course.field);
        if (dueAfter > 0.0) {
            times.to = times.from + flightStep * std::max(due / (due - dueAfter), 0.01);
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

bool Flight::clearsItself() {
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

bool Flight::reject(Rejection reason) {
    m_rejection = reason;
    return false;
}

bool Flight::take(const MotionStep& step, double time) {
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
    if (!m_course.rules.endure(step, m_exposure)) {
        return reject(Rejection::Force);
    }
    m_trespassed = m_trespassed || gaps.reserved < m_course.rules.gapNeeded(0.0);

    record(step, headroom);
    if (m_seekGoal) {
        noteApproach(time);
    }
    return true;
}

void Flight::record(const MotionStep& step, const Headroom& headroom) {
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
    m_log.score += step.duration * m_course.scorer.totalRate(m_taste, moment);
    if (height > m_log.crest) {
        m_log.crest = height;
        m_log.crestShare = height / (height + at.kineticHead());
    }
    m_log.valley = std::min(m_log.valley, height);
    m_log.steepestSine = std::max(m_log.steepestSine, -frame.front.y);
    m_log.pitched += step.rates.pitch * step.duration;
    m_log.rolled += std::abs(step.rates.roll) * step.duration;
    m_log.turnedEitherWay += std::abs(step.rates.heading) * step.duration;
    m_log.lowestG = std::min(m_log.lowestG, at.controls.verticalG);
    m_log.lowestUp = std::min(m_log.lowestUp, frame.up.y);

    m_log.inversions.pass(frame);
}

void Flight::noteApproach(double time) {
    const Goal& goal = m_course.gap.goal;
    const Frame& frame = m_motion.pose.frame;
    if (m_log.inversions.isInverted() || dot(frame.front, goal.point.frame.front) < 0.3) {
        return;
    }
    const double settling = m_motion.speed * settlingTime;
    const double runIn = goal.runIn(m_motion);
    const Vec3 entry = goal.point.position - goal.point.frame.front * runIn;
    const Vec3 offset =
        m_motion.pose.position + (frame.front + goal.point.frame.front) * (0.5 * settling) - entry;
    const Vec3 turn = frame.front - goal.point.frame.front;
    const Vec3 tilt = frame.up - goal.point.frame.up;
    const double headLeft =
        m_motion.head() - settling * m_course.dynamics.resistance().headLoss(1.5, m_motion.speed);

    // Each part is scaled by about how much of it the landing can mend without spoiling the ride.
    const double reach = 0.5 * m_course.typicalSpeed;
    const double miss =
        (dot(offset, offset) + 3.0 * square(offset.y)) / square(reach) + 4.0 * dot(turn, turn) +
        dot(tilt, tilt) +
        square(outside(goal.distance, m_motion.distance + settling + runIn) / reach) +
        square(outside(goal.head, headLeft) / 0.4);
    if (miss < m_approach.miss) {
        m_approach = {miss, m_segments.size() - 1, time, m_motion, m_log};
    }
}

} // namespace camelback
