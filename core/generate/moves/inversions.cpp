#include "core/generate/moves/inversion_recipes.h"
#include "core/generate/moves/moves.h"
#include "core/generate/moves/upright_steps.h"

namespace camelback {

namespace {

using Until = HoldUntil::Kind;

/// An inversion whose rider's up gets this low counts as one from any seat and by any measure.
constexpr double clearlyInvertedUp = -0.82;
/// Of what the end rows leave of the limit, at a top where this share of the head is kinetic.
constexpr Range overturningRollShare{0.72, 1.0};
constexpr Range mirroredRollShare{0.6, 0.88};
constexpr double rowShare = 0.7; ///< Of its reach, by which an end row lies above the train there.
constexpr double topKineticShare = 0.36;
/// The top of a loop is this many times the least radius, and this share of the head wider.
constexpr Range loopRadiusFactor{1.0, 1.5};
constexpr Range loopRadiusShare{0.0, 0.14};
constexpr double smallLoopHead = 20.0;
constexpr Range pullBelowHardestG{0.0, 0.7};
/// The share of the pull that a loop gives up on its way to the top.
constexpr Range loopTopEasing{0.0, 0.55};
/// The smallest loop needs this many least radii of head; with these metres more, any will do.
constexpr double leastLoopHead = 3.4;
constexpr double ampleLoopHead = 12.0;
constexpr double leastLeeway = 0.25;
constexpr double secondHalfLeeway = 0.6;
constexpr Range rollInTime{0.6, 1.15};
constexpr Range exitTime{0.8, 1.5};
constexpr double valleyShareOfHead = 0.05;
constexpr double valleyMargin = 0.3;
constexpr double hardestPullMargin = 0.1;
constexpr double gentlestPullShare = 0.62;

class InversionMove {
public:
    explicit InversionMove(MoveKit& kit)
        : m_kit(kit), m_dice(kit.dice), m_rules(kit.course().rules) {
        drawSize(1.0);
    }

    bool loop(Range rollDeg) {
        const double roll = m_kit.side * radians(m_dice.within(rollDeg));
        const double lateralG = m_kit.side * m_dice.within(loopLateralG);
        const auto rollingTo = [&](double verticalG) {
            const double least =
                quickestSegment({}, {}, roll, m_kit.onsetGps, m_rate, m_rules.rollRamp()).rollTime;
            Segment segment =
                segmentTo(verticalG, 0.0, std::max(m_dice.within(loopEaseTime), least));
            segment.roll = roll;
            segment.rollTime = segment.duration;
            segment.rollRamp = 0.5 * segment.duration;
            return segment;
        };
        if (!pullUp(radians(m_dice.within(loopRollFromDeg)))) {
            return false;
        }
        Segment over = rollingTo(drawLoopG());
        over.to.lateralG = lateralG;
        return m_kit.run(over, {Until::Pitched, pi}) && pullThrough(rollingTo(m_pullG));
    }

    bool roll(const RollRecipe& recipe) {
        return rollIn(recipe, {Until::Overturned, -clearlyInvertedUp}) && rollOut(m_kit.hold());
    }

    bool stalledRoll() {
        if (!rollIn(stall, untilBanked(pi))) {
            return false;
        }
        const double topG = m_kit.motion().controls.verticalG;
        Segment hang = segmentTo(topG, 0.0);
        hang.duration += m_dice.within(stallTime);
        return m_kit.run(hang) && rollOut(segmentTo(topG, m_dice.sign() * m_rate)) &&
               (m_kit.meter().shape().hangTime > leastHangTime ||
                m_kit.candidate.reject(Rejection::Shape));
    }

    bool halfLoopUp(const HalfLoopRecipe& recipe, bool dipsAtOnce = false) {
        const double start = m_kit.meter().pitched();
        if (!pullUp(radians(m_dice.within(loopEaseFromDeg)))) {
            return false;
        }
        const double topG = drawLoopG();
        const Segment over = segmentTo(topG, 0.0, m_dice.within(loopEaseTime));
        if (!m_kit.run(over,
                       {Until::Pitched, start + radians(m_dice.within(recipe.rollFromDeg))})) {
            return false;
        }
        const double rollingG = m_dice.within(recipe.rollingG);
        return rollOut(segmentTo(rollingG, m_kit.side * m_rate, m_dice.within(rollInTime)),
                       dipsAtOnce);
    }

    bool halfLoopDown(const HalfLoopRecipe& recipe) {
        if (!pullUp(radians(m_dice.within(recipe.rollFromDeg)))) {
            return false;
        }
        const double rollingG = m_dice.within(recipe.rollingG);
        const Segment over = segmentTo(rollingG, m_kit.side * m_rate, m_dice.within(rollInTime));
        return m_kit.run(over, untilBanked(pi + m_dice.within(leaveBankMiss))) &&
               pullThrough(segmentTo(m_pullG, 0.0, m_dice.within(exitTime)));
    }

    /// Returns whether a cobra roll or a batwing can go on from its first half, in mirror image.
    bool mirrors() {
        const ElementShape half = m_kit.meter().shape();
        if (half.inversions != 1 || m_kit.candidate.log().lastInvertedUp > clearlyInvertedUp ||
            !mirroredHeadingDeg.contains(half.headingDeg)) {
            return m_kit.candidate.reject(Rejection::Shape);
        }
        m_dice.markProven();
        m_middleHeading = headingOf(m_kit.motion().pose.frame.front);
        m_kit.side = -m_kit.side;
        drawSize(secondHalfLeeway);
        return true;
    }

    /// Returns whether the second half has turned as the first did.
    bool hasMirrored() {
        const double turned =
            wrapAngle(headingOf(m_kit.motion().pose.frame.front) - m_middleHeading);
        return mirroredHeadingDeg.contains(degrees(std::abs(turned))) ||
               m_kit.candidate.reject(Rejection::Shape);
    }

    /// The track runs straight, or sags as much as the lowest g makes it.
    bool heartlineRoll() {
        UprightSteps steps(m_kit);
        const double kinetic = m_kit.motion().kineticHead();
        steps.planTop(kinetic * (1.0 - m_dice.within(heartlineHeightShare)), 0.5 * pi);
        if (!steps.levelOff(0.0)) {
            return false;
        }
        const double rate = m_rules.rollRate(Role::Inverting) * m_dice.within(heartlineRollShare);
        const double ramp = m_dice.within({1.0, 1.5}) * m_rules.rollRamp();
        Segment roll = quickestSegment({}, {}, m_kit.side * 2.0 * pi, m_kit.onsetGps, rate, ramp);
        const double straightness = std::min(-m_kit.course().layout.minG - 0.08, 1.0);
        roll.to = {.verticalG = 0.0, .levelling = 0.0, .guided = std::max(straightness, 0.0)};
        roll.easeTime = 0.4 * roll.duration;
        roll.role = m_kit.role;
        return m_kit.run(roll) && steps.drop(radians(30.0), m_kit.choice.turning);
    }

private:
    /// Draws the roll rate, radius and pull, from that share of their ranges at most.
    void drawSize(double mostLeeway) {
        const Motion& motion = m_kit.motion();
        const double head = m_kit.heightNow() + motion.kineticHead();
        const double leastRadius = m_rules.leastRadius(Role::Inverting);
        const bool isMirrored = infoOf(m_kit.choice.kind).inversions > 1;
        m_rate = m_rules.rollRate(Role::Inverting) *
                 m_dice.within(isMirrored ? mirroredRollShare : overturningRollShare) /
                 std::sqrt(1.0 +
                           rowShare * m_rules.rowReach() / (topKineticShare * std::max(head, 1.0)));
        m_leeway =
            std::clamp((head - motion.coldLoss - leastLoopHead * leastRadius) / ampleLoopHead,
                       leastLeeway, mostLeeway);
        m_radius = leastRadius * tight(loopRadiusFactor);
        m_pullG = std::max(m_kit.highestPullG(0.0) - tight(pullBelowHardestG), leastUpwardG);
        m_radius += excessOver(head, smallLoopHead) * tight(loopRadiusShare);
    }

    /// Within the range; but near its start, which makes a small element, if energy is short.
    double tight(Range range) { return range.from + m_leeway * range.size() * m_dice.share(); }

    /// Eases to new controls, rolling about the track's own plane, over `leastTime` or more.
    Segment segmentFrom(const Controls& from, double verticalG, double rollRate,
                        double leastTime) const {
        Segment segment =
            quickestSegment(from, {.verticalG = verticalG, .rollRate = rollRate, .levelling = 0.0},
                            0.0, m_rules.onsetGps(), m_rules.rollRate(), m_rules.rollRamp());
        const double rollChange = std::abs(rollRate - from.rollRate) / m_rules.rollRate();
        segment.easeTime = segment.duration =
            std::max({segment.duration, leastTime, m_rules.rollRamp() * std::sqrt(rollChange)});
        segment.role = m_kit.role;
        segment.to.leastRadius = m_radius;
        segment.to.rowReach = m_rules.rowReach();
        return segment;
    }

    Segment segmentTo(double verticalG, double rollRate, double leastTime = 0.0) const {
        return segmentFrom(m_kit.motion().controls, verticalG, rollRate, leastTime);
    }

    /// In time to stop rolling at `bank`.
    HoldUntil untilBanked(double bank) const {
        return {Until::Banked, bank,
                0.5 * segmentFrom({.rollRate = m_rate}, 1.0, 0.0, 0.0).duration};
    }

    /// The g towards the top of a loop, before the radius limits it.
    double drawLoopG() { return m_pullG * (1.0 - tight(loopTopEasing)); }

    double drawExitG() {
        return std::min(m_kit.drawPullG(0.0) + m_dice.within({0.0, 0.6}), m_kit.highestPullG(0.0));
    }

    /// A pull that has the time takes off some or all of the valley's bank.
    bool pullUp(double angle) {
        const Motion& motion = m_kit.motion();
        const HoldUntil pitched{Until::Pitched, m_kit.meter().pitched() + angle};
        const double rightedShare = std::min(m_dice.within({0.3, 1.5}), 1.0);
        Segment pull = segmentTo(m_pullG, 0.0);
        const double meanG = 0.5 * (motion.controls.verticalG + m_pullG);
        const bool inTime = (meanG - 1.0) * gravity / motion.speed * pull.duration < angle;
        if (!inTime && rightedShare < 1.0 && motion.controls.verticalG > leastUpwardG &&
            motion.controls.rollRate == 0.0) {
            // A bank that is held to the horizon would whip round near the vertical.
            Segment held = m_kit.hold();
            held.to.levelling = 0.0;
            return m_kit.run(held, pitched);
        }
        pull.roll = -rightedShare * bankOf(motion.pose.frame);
        pull.rollTime =
            quickestSegment({}, {}, pull.roll, m_kit.onsetGps, m_rate, m_rules.rollRamp()).rollTime;
        pull.duration = std::max(pull.duration, pull.rollTime);
        return m_kit.run(pull, pitched);
    }

    bool rollIn(const RollRecipe& recipe, const HoldUntil& until) {
        const double sine = std::min(m_dice.within(recipe.riseSpeed) / m_kit.motion().speed, 0.9);
        if (!pullUp(std::asin(sine))) {
            return false;
        }
        const double topG = m_dice.within(recipe.topG);
        Segment over = segmentTo(topG, m_kit.side * m_rate, m_dice.within(recipe.easeTime));
        over.to.guided =
            std::lerp(recipe.lateralShare.to, recipe.lateralShare.from, tight({0.0, 1.0}));
        over.to.verticalG = (topG + over.to.guided) / (1.0 - over.to.guided);
        return m_kit.run(over, until);
    }

    HoldUntil drawValley(double exitG, double time) {
        const double height = m_kit.drawValleyHeight(0.0);
        return {Until::Valley, height + m_dice.within({0.0, 2.0 * valleyShareOfHead}) * m_kit.head,
                0.5 * time, exitG};
    }

    /// Where `segment` would level off, above the floor.
    double valleyAfter(Segment segment) const {
        constexpr double step = 0.25;
        constexpr int mostSteps = 28;
        const Course& course = m_kit.course();
        Motion motion = m_kit.motion();
        for (int index = 0; index < mostSteps; ++index) {
            course.dynamics.advance(motion, m_kit.motion().controls, segment,
                                    {index * step, (index + 1) * step});
            if (motion.pose.frame.up.y > 0.0 && motion.pose.frame.front.y > 0.0) {
                break;
            }
        }
        return motion.pose.position.y - course.field.at(inPlan(motion.pose.position)).floor;
    }

    /// From upside down, through the vertical: as hard as `pull`, or as gently as reaches the
    /// ground.
    bool pullThrough(Segment pull) {
        const double aim = m_kit.drawValleyHeight(0.0) + valleyMargin - m_kit.dipAt(0.0);
        pull.to.verticalG = m_kit.highestPullG(0.0) - hardestPullMargin;
        const double hardest = valleyAfter(pull);
        if (hardest < -m_kit.dipAt(0.0)) {
            return m_kit.candidate.reject(Rejection::Ground);
        }
        if (hardest > aim) {
            // The depth of the valley goes about as the inverse of the pull.
            Segment gentle = pull;
            gentle.to.verticalG = std::lerp(1.0, pull.to.verticalG, gentlestPullShare);
            const double share =
                std::min((hardest - aim) / std::max(hardest - valleyAfter(gentle), 0.1), 1.0);
            pull.to.verticalG =
                1.0 + (pull.to.verticalG - 1.0) / std::lerp(1.0, 1.0 / gentlestPullShare, share);
        }
        return m_kit.run(pull, {Until::Righted});
    }

    /// Rolls upright and pulls out; a roll that ends high up first falls for a while.
    bool rollOut(const Segment& rolling, bool dipsAtOnce = false) {
        const double exitG = dipsAtOnce ? m_dice.within({1.5, 3.0}) : drawExitG();
        const double time = m_dice.within(exitTime);
        const double fallingG = m_dice.within({0.3, 1.4});
        const double miss = m_dice.within(leaveBankMiss);
        const double bank =
            m_kit.choice.levelExit ? 0.0 : m_dice.within({-1.5, 1.5}) * leaveBankMiss.to;
        const HoldUntil valley = drawValley(exitG, time);
        HoldUntil upright = untilBanked(bank + miss);
        upright.lag = std::max(upright.lag, 0.5 * time);
        if (!m_kit.run(rolling, upright)) {
            return false;
        }
        const auto ending = [&](double verticalG) {
            Segment segment = segmentTo(verticalG, 0.0, time);
            segment.to.levelling = 1.0;
            segment.to.rowReach *= 0.5;
            return segment;
        };
        if (!dipsAtOnce) {
            const Segment fall = ending(fallingG);
            const Motion after = m_kit.course().dynamics.rehearse(m_kit.motion(), fall);
            if (valley.dueBy(after, 0.0, 0.0, m_kit.course()) < 0.0) {
                return m_kit.run(m_kit.endingAtBank(fall, bank), valley) &&
                       m_kit.run(ending(exitG), {Until::Rising});
            }
        }
        return m_kit.run(m_kit.endingAtBank(ending(exitG), bank), {Until::Rising});
    }

    MoveKit& m_kit;
    Dice& m_dice;
    const Rules& m_rules;
    double m_rate = 0.0;          ///< Of the rolls that turn riders over.
    double m_middleHeading = 0.0; ///< Between the halves of a cobra roll or a batwing.
    double m_leeway = 0.0;
    double m_radius = 0.0;
    double m_pullG = 0.0;
};

/// Any of the ways upside down, with far wider ranges than the named kinds have.
bool tryFreeInversion(InversionMove& move, Dice& dice) {
    const bool rollsIn = dice.chance(0.55);
    const bool rollsOut = dice.chance(0.6);
    if (rollsIn) {
        return rollsOut ? move.roll(freeRoll) : move.halfLoopDown(freeRollIn);
    }
    return rollsOut ? move.halfLoopUp(freeRollOut) : move.loop(freeLoopRollDeg);
}

bool tryKind(InversionMove& move, MoveKit& kit) {
    switch (kit.choice.kind) {
    case ElementKind::Loop:
        return move.loop(loopRollDeg);
    case ElementKind::Immelmann:
        return move.halfLoopUp(immelmann);
    case ElementKind::DiveLoop:
        return move.halfLoopDown(diveLoop);
    case ElementKind::Corkscrew:
        return move.roll(corkscrew);
    case ElementKind::ZeroGRoll:
        return move.roll(zeroGRoll);
    case ElementKind::HeartlineRoll:
        return move.heartlineRoll();
    case ElementKind::Stall:
        return move.stalledRoll();
    case ElementKind::CobraRoll:
        return move.halfLoopUp(cobraIn, true) && move.mirrors() && move.halfLoopDown(cobraOut) &&
               move.hasMirrored();
    case ElementKind::Batwing:
        return move.halfLoopDown(batwingIn) && move.mirrors() && move.halfLoopUp(batwingOut) &&
               move.hasMirrored();
    default:
        return tryFreeInversion(move, kit.dice);
    }
}

} // namespace

bool tryInversion(MoveKit& kit) {
    InversionMove move(kit);
    if (!tryKind(move, kit)) {
        return false;
    }
    const bool clean = kit.candidate.log().inversions() == infoOf(kit.choice.kind).inversions &&
                       kit.candidate.log().lastInvertedUp < clearlyInvertedUp &&
                       std::abs(kit.forceNow().bank) < steepestValleyBank;
    return clean || kit.candidate.reject(Rejection::Shape);
}

} // namespace camelback
