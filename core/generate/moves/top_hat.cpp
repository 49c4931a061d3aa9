#include "core/generate/moves/moves.h"
#include "core/generate/moves/upright_steps.h"

namespace camelback {
namespace {

constexpr Range towerPitch{radians(73.0), radians(86.0)};
/// With the first head only the least pitch can be had, and with the second any.
constexpr Range topHatHeads{42.0, 80.0};
constexpr double towerDiveMargin = radians(1.0);
constexpr Range topHatOnsetShare{0.65, 1.0};
constexpr Range towerPullSpareG{0.0, 0.3};
/// The push over the top stays this far inside the lowest g. It is eased for the end rows as if
/// they lay this many times as far out, and bends no tighter than these metres and this share of
/// the head.
constexpr Range towerPushSpareG{0.05, 0.4};
constexpr Range towerRowShare{1.0, 2.2};
constexpr Range topHatRadius{5.0, 9.0};
constexpr Range topHatRadiusShare{0.0, 0.1};
constexpr Range topHatCrestShare{0.1, 0.3}; ///< Of the kinetic head.
/// With less head than this there is none for a straight tower.
constexpr double leastTowerHead = 45.0;

class TopHatMove {
public:
    explicit TopHatMove(MoveKit& kit) : m_kit(kit), m_dice(kit.dice), m_steps(kit) {}

    bool run() {

        const double kinetic = m_kit.motion().kineticHead();
        const double leeway =
            std::clamp((m_kit.head - topHatHeads.from) / topHatHeads.size(), 0.05, 1.0);
        const Range pitches{towerPitch.from, towerPitch.from + leeway * towerPitch.size()};
        const double climb = m_dice.within(pitches);
        const double dive =
            std::min(m_dice.within(pitches),
                     radians(m_kit.course().layout.steepestDropDeg) - towerDiveMargin);
        const double crestHead = kinetic * m_dice.within(topHatCrestShare);
        m_steps.planDrop(crestHead, climb);
        m_steps.holdForces();
        m_kit.onsetGps = m_kit.course().rules.onsetGps() * m_dice.within(topHatOnsetShare);
        const BankedForce push{m_kit.course().layout.minG + m_dice.within(towerPushSpareG)};
        m_rowReach = m_kit.course().rules.rowReach() * m_dice.within(towerRowShare);
        m_radius = m_dice.within(topHatRadius);
        m_radius += kinetic * m_dice.within(topHatRadiusShare);
        const BankedForce pull{m_kit.highestPullG(climb) - m_dice.within(towerPullSpareG)};
        const BankedForce tower{std::cos(climb)};
        const BankedForce wall{std::cos(dive)};
        const bool hasTower = m_dice.chance(0.5) && kinetic > leastTowerHead;
        const bool hasWall = m_dice.chance(0.5) && kinetic > leastTowerHead;
        const HoldUntil crest{HoldUntil::Kind::Crest, speedFrom(crestHead),
                              m_steps.lagBetween(tower, push), 0.5 * push.upwardG()};
        const BankedForce& belowTop = hasTower ? tower : pull;
        const BankedForce& beyondTop = hasWall ? wall : pull;
        return steepen(m_steps.segmentTo(pull), hasTower ? tower : push, climb) &&
               (!hasTower || m_kit.run(inPlane(pull, tower), crest)) &&
               steepen(inPlane(belowTop, push), beyondTop, -dive) &&
               (!hasWall || m_kit.run(inPlane(push, wall),
                                      m_steps.valleyAt(m_kit.drawValleyHeight(0.0), wall, pull))) &&
               m_kit.run(inPlane(hasWall ? wall : push, pull), {HoldUntil::Kind::Rising});
    }

private:
    /// Near the vertical a bank means nothing, so the track keeps to its own plane.
    Segment inPlane(const BankedForce& from, const BankedForce& to) const {
        Segment segment = m_steps.segmentBetween({from.verticalG}, {to.verticalG});
        segment.to.levelling = 0.0;
        segment.to.leastRadius = m_radius;
        segment.to.rowReach = to.verticalG < 0.0 ? m_rowReach : 0.0;
        return segment;
    }

    /// The steepest that the track gets, the way that `sign` says, while it eases to `next`.
    double steepestWhileEasing(Motion motion, const Segment& next, double sign) const {
        constexpr int steps = 6;
        const Controls from = motion.controls;
        double pitch = pitchOf(motion.pose.frame.front);
        double steepest = sign * pitch;
        for (int step = 0; step < steps; ++step) {
            const MotionStep taken = m_kit.course().dynamics.advance(
                motion, from, next,
                {next.duration * step / steps, next.duration * (step + 1) / steps});
            pitch += taken.rates.pitch * taken.duration;
            steepest = std::max(steepest, sign * pitch);
        }
        return steepest;
    }

    /// Runs `bend` for as long as brings the track to `pitch` once the force has eased to `next`.
    bool steepen(Segment bend, const BankedForce& next, double pitch) {
        constexpr int mostSteps = 30;
        const Dynamics& dynamics = m_kit.course().dynamics;
        const Segment easing = inPlane({bend.to.verticalG}, next);
        const auto missAt = [&](const Motion& motion) {
            return steepestWhileEasing(motion, easing, std::copysign(1.0, pitch)) - std::abs(pitch);
        };
        bend.to.levelling = 0.0;
        Motion motion = dynamics.rehearse(m_kit.motion(), bend);
        double miss = missAt(motion);
        for (int step = 0; step < mostSteps && miss < 0.0; ++step) {
            dynamics.advance(motion, bend.to, bend, {bend.duration, bend.duration + candidateStep});
            const double before = std::exchange(miss, missAt(motion));
            bend.duration += candidateStep * (miss > 0.0 ? before / (before - miss) : 1.0);
        }
        return m_kit.run(bend);
    }

    MoveKit& m_kit;
    Dice& m_dice;
    UprightSteps m_steps;
    double m_rowReach = 0.0;
    double m_radius = 0.0;
};

} // namespace

bool tryTopHat(MoveKit& kit) {
    return TopHatMove(kit).run();
}

} // namespace camelback
