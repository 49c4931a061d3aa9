#include "core/generate/moves/plane_steps.h"

#include <utility>

namespace camelback {
namespace {

constexpr Range planeSpareOnset{0.0, 0.35};
/// The push stays this far inside the lowest g. It is eased for the end rows as if they lay this
/// many times as far out, and bends no tighter than these metres and this share of the head.
constexpr Range pushSpareG{0.02, 0.4};
constexpr Range pushRowShare{0.7, 2.0};
constexpr Range pushRadius{4.6, 9.0};
constexpr Range pushRadiusShare{0.0, 0.1};

/// Goes on past a quarter turn where the track overhangs.
double unbankedPitchOf(const Frame& frame) {
    return frame.up.y < 0.0 ? std::atan2(frame.front.y, frame.up.y) : pitchOf(frame.front);
}

} // namespace

PlaneSteps::PlaneSteps(MoveKit& kit, double leeway) : m_kit(kit) {
    const auto draw = [&](Range range) {
        return range.from + leeway * range.size() * kit.dice.share();
    };
    const Course& course = kit.course();
    m_onsetGps = course.rules.onsetGps() * (1.0 - draw(planeSpareOnset));
    m_pushG = pacedG(course.layout.minG, kit.candidate.paced().strength) + draw(pushSpareG);
    m_rowReach = course.rules.rowReach() * kit.dice.within(pushRowShare);
    m_radius = draw(pushRadius);
    m_radius += kit.motion().kineticHead() * draw(pushRadiusShare);
}

Segment PlaneSteps::between(double fromG, double toG) const {
    const Rules& rules = m_kit.course().rules;
    Segment segment = quickestSegment({fromG}, {.verticalG = toG, .levelling = 0.0}, 0.0,
                                      m_onsetGps, rules.rollRate(), rules.rollRamp());
    segment.duration = segment.rollTime = segment.easeTime;
    segment.role = m_kit.role;
    segment.to.leastRadius = m_radius;
    segment.to.rowReach = toG == m_pushG ? m_rowReach : 0.0;
    return segment;
}

/// The steepest that the track gets, the way that `sign` says, while it eases to `next`.
double PlaneSteps::steepestWhileEasing(Motion motion, const Segment& next, double sign) const {
    constexpr int steps = 6;
    const Controls from = motion.controls;
    double pitch = unbankedPitchOf(motion.pose.frame);
    double steepest = sign * pitch;
    for (int step = 0; step < steps; ++step) {
        const MotionStep taken = m_kit.course().dynamics.advance(
            motion, from, next, {next.duration * step / steps, next.duration * (step + 1) / steps});
        pitch += taken.rates.pitch * taken.duration;
        steepest = std::max(steepest, sign * pitch);
    }
    return steepest;
}

bool PlaneSteps::steepen(double bendG, double nextG, double pitch) {
    constexpr int mostSteps = 30;
    const Dynamics& dynamics = m_kit.course().dynamics;
    const Segment easing = between(bendG, nextG);
    const auto missAt = [&](const Motion& motion) {
        return steepestWhileEasing(motion, easing, std::copysign(1.0, pitch)) - std::abs(pitch);
    };
    Segment bend = between(m_kit.motion().controls.verticalG, bendG);
    if (bendG > 1.0) {
        bend = m_kit.endingAtBank(bend, 0.0);
    }
    Motion motion = dynamics.rehearse(m_kit.motion(), bend);
    double miss = missAt(motion);
    for (int step = 0; step < mostSteps && miss < 0.0; ++step) {
        dynamics.advance(motion, bend.to, bend, {bend.duration, bend.duration + candidateStep});
        const double before = std::exchange(miss, missAt(motion));
        bend.duration += candidateStep * (miss > 0.0 ? before / (before - miss) : 1.0);
    }
    return m_kit.run(bend);
}

bool PlaneSteps::dive(double pitch, double pullG, bool hasWall) {
    const double wallG = std::cos(pitch);
    const HoldUntil valley{HoldUntil::Kind::Valley, m_kit.drawValleyHeight(0.0) - m_kit.dipAt(0.0),
                           0.5 * between(wallG, pullG).duration, pullG};
    return steepen(m_pushG, hasWall ? wallG : pullG, -pitch) &&
           (!hasWall || m_kit.run(between(m_pushG, wallG), valley)) &&
           m_kit.run(between(hasWall ? wallG : m_pushG, pullG), {HoldUntil::Kind::Rising});
}

} // namespace camelback
