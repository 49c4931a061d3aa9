#include "core/generate/moves/upright_steps.h"

namespace camelback {

namespace {

constexpr Range rollShare{0.65, 0.95};
/// Half of a taper's fading is done at this share of the sine of the move's pitch.
constexpr double taperReach = 0.8;
constexpr double gentlestTaperedPitch = radians(9.0);
/// Dives that a hill or a curved drop leads into stay short of the vertical, where banks have no
/// meaning; and all stay this far inside the designer's limit.
constexpr double steepestOrdinaryDive = radians(84.0);
constexpr double diveMargin = radians(1.5);
/// A straight dive is worth having if it would last this many seconds.
constexpr double leastDiveTime = 0.6;
/// A banked top keeps to this many times the least radius, as gravity bends it too.
constexpr double carveRadiusMargin = 1.3;
constexpr Range pullBankShare{0.4, 1.0};
constexpr double bankedExitOdds = 0.6;
constexpr double bankedStraightExitOdds = 0.4;
/// A change of pull is made only if it is this great, and over this long before the top is due.
constexpr double leastPullChangeG = 0.3;
constexpr double leastBankChange = radians(4.0);
constexpr double leastTaperChange = 1.4;
constexpr double pullChangeMargin = 0.3;
/// The most of a top's g that may act upward, for it to bring the track over.
constexpr double mostTopUpwardG = 0.9;

constexpr Range levellingG{0.1, 0.65};
constexpr double steepestLevelling = radians(50.0);

/// The push over the top of a straight drop, and the force and bank of a curved one.
constexpr Range hardestPushG{-0.5, 0.5};
constexpr double gentlestPushG = 0.65;
constexpr Range curvedDropG{0.3, 1.4};
constexpr Range curvedDropBank{radians(25.0), radians(80.0)};
constexpr double curvedDropRollShare = 0.8;
constexpr Range pushEasing{1.0, 1.7};
constexpr double secondPushSpareG = 0.6;

} // namespace

UprightSteps::UprightSteps(MoveKit& kit) : m_kit(kit), m_rollShare(kit.dice.within(rollShare)) {}

void UprightSteps::planTop(double crestHead, double steepest) {
    const double share = std::clamp(crestHead / m_kit.motion().kineticHead(), 0.0, 1.0);
    planDrop(crestHead, std::min(std::acos(std::sqrt(share)), steepest));
}

void UprightSteps::planDrop(double crestHead, double pitch) {
    m_crestHead = std::max(crestHead, 1.0);
    m_pitch = pitch;
    m_taper = 1.0 / (taperReach * std::sin(std::max(pitch, gentlestTaperedPitch)));
}

Segment UprightSteps::segmentBetween(const BankedForce& from, const BankedForce& to) const {
    const Rules& rules = m_kit.course().rules;
    const double slowest = std::lerp(m_crestHead, m_kit.head, 0.25);
    const double rollRate = m_rollShare * rules.usableRollRate(slowest, m_kit.motion().hotGain);
    Segment segment =
        quickestSegment({from.verticalG, from.lateralG}, {to.verticalG, to.lateralG},
                        to.bank - from.bank, m_kit.onsetGps, rollRate, rules.rollRamp());
    segment.to.taper = m_taper;
    segment.role = m_kit.role;
    if (std::abs(to.bank) > steepestValleyBank) {
        segment.to.leastRadius = carveRadiusMargin * rules.leastRadius(Role::Ordinary);
    }
    // Forces fall away at once while the track rolls on, but build up with the bank.
    if (to.verticalG > from.verticalG) {
        segment.easeTime = segment.duration;
    }
    segment.rollTime = segment.duration;
    return segment;
}

double UprightSteps::lagBetween(const BankedForce& from, const BankedForce& to) const {
    const Segment segment = segmentBetween(from, to);
    constexpr int samples = 4;
    double sum = 0.0;
    for (int i = 0; i < samples; ++i) {
        const double time = segment.duration * (i + 0.5) / samples;
        const double eased = ease(time / segment.easeTime);
        sum += BankedForce{std::lerp(from.verticalG, to.verticalG, eased),
                           from.bank + segment.roll * ease(time / segment.rollTime),
                           std::lerp(from.lateralG, to.lateralG, eased)}
                   .upwardG();
    }
    const double change = to.upwardG() - from.upwardG();
    const double share = std::abs(change) > 0.1 ? (to.upwardG() - sum / samples) / change : 0.5;
    return segment.duration * std::clamp(share, 0.1, 1.0);
}

HoldUntil UprightSteps::aimedAt(HoldUntil until, const BankedForce& next) const {
    until.upwardG = next.upwardG();
    until.fadingG =
        m_kit.course().dynamics.rounding() * (next.verticalG - 1.0) * std::cos(next.bank);
    until.taper = m_taper;
    return until;
}

HoldUntil UprightSteps::valleyAt(double height, const BankedForce& top,
                                 const BankedForce& exit) const {
    return aimedAt(
        {HoldUntil::Kind::Valley, height - m_kit.dipAt(exit.bank), lagBetween(top, exit)}, exit);
}

double UprightSteps::mostPullBank(double verticalG) const {
    const double fadedG = verticalG - 0.3 * m_kit.course().dynamics.rounding() * (verticalG - 1.0);
    return m_kit.side *
           std::min(std::acos(std::min(leastUpwardG / fadedG, 1.0)), steepestValleyBank);
}

double UprightSteps::drawPullBank(double verticalG) {
    return mostPullBank(verticalG) * m_kit.dice.within(pullBankShare);
}

BankedForce UprightSteps::drawExit(bool turning) {
    BankedForce exit{m_kit.drawPullG(m_pitch)};
    const double odds =
        turning ? bankedExitOdds : bankedStraightExitOdds * m_kit.course().layout.turningShare;
    const double bank = drawPullBank(exit.verticalG);
    exit.bank = m_kit.dice.chance(odds) && !m_kit.choice.levelExit ? bank : 0.0;
    return exit;
}

double UprightSteps::drawValleyHeight() {
    return m_kit.drawValleyHeight(m_kit.head - m_crestHead);
}

bool UprightSteps::climb(const BankedForce& top, double bankShare, double steepest) {
    const Motion& motion = m_kit.motion();
    const BankedForce now = m_kit.forceNow();
    const double drawnG = m_kit.drawPullG(m_pitch);
    BankedForce pull{std::max(m_kit.dice.chance(0.5) ? now.verticalG : drawnG, leastUpwardG)};
    if (now.upwardG() < leastUpwardG) {
        pull.verticalG = drawnG;
    }
    pull.bank = bankShare * mostPullBank(pull.verticalG);
    Segment segment = segmentBetween(now, pull);

    const double pitchRate =
        (0.5 * (now.upwardG() + pull.upwardG()) - 1.0) * gravity / motion.speed;
    const bool changes = std::abs(pull.verticalG - now.verticalG) > leastPullChangeG ||
                         std::abs(segment.roll) > leastBankChange ||
                         motion.controls.taper > leastTaperChange * m_taper;
    const bool inTime = pitchRate * (segment.duration + pullChangeMargin) < m_pitch;
    const bool mustChange = now.upwardG() < 1.2 || motion.controls.rollRate != 0.0;
    if (!mustChange && !(changes && inTime)) {
        pull = now;
        segment = m_kit.hold();
    }
    HoldUntil crest =
        aimedAt({HoldUntil::Kind::Crest, speedFrom(m_crestHead), lagBetween(pull, top)}, top);
    crest.upwardG = std::min(crest.upwardG, mostTopUpwardG);
    crest.fadingG = std::max(crest.fadingG, crest.upwardG - 1.0);
    crest.steepestSine = std::sin(steepest);
    return m_kit.run(segment, crest);
}

bool UprightSteps::descend(const Segment& over, const BankedForce& top, const BankedForce& exit,
                           double valleyHeight) {
    const Course& course = m_kit.course();
    const double steepest =
        std::min(radians(course.layout.steepestDropDeg) - diveMargin, steepestOrdinaryDive);
    HoldUntil valleyOrSteep = valleyAt(valleyHeight, top, exit);
    const HoldUntil valley = valleyOrSteep;
    valleyOrSteep.steepestSine = std::sin(steepest);
    if (!m_kit.run(over, valleyOrSteep)) {
        return false;
    }
    if (valley.dueBy(m_kit.motion(), 0.0, 0.0, course) < -leastDiveTime * m_kit.motion().speed) {
        const BankedForce dive{std::cos(steepest)};
        Segment straight = segmentTo(dive);
        straight.to.taper = 0.0;
        if (!m_kit.run(straight, valleyAt(valleyHeight, dive, exit))) {
            return false;
        }
    }
    return pullOut(exit);
}

bool UprightSteps::pullOut(const BankedForce& exit) {
    return m_kit.run(segmentTo(exit), {HoldUntil::Kind::Rising});
}

Segment UprightSteps::straightAt(double pitch, double leastTime) const {
    Segment segment = segmentTo({std::cos(pitch)});
    segment.to.taper = 0.0;
    segment.to.guided = 1.0;
    segment.to.guideSine = std::sin(pitch);
    segment.easeTime = segment.duration = std::max(segment.duration, leastTime);
    return m_kit.endingAtBank(segment, 0.0);
}

bool UprightSteps::levelOff(double pitch) {
    const BankedForce top{
        std::max(m_kit.dice.within(levellingG), m_kit.lowestCrestG(m_crestHead, 0.0))};
    const double bankShare = m_kit.dice.within(pullBankShare);
    return climb(top, m_kit.dice.chance(0.5) ? bankShare : 0.0, steepestLevelling) &&
           m_kit.run(segmentTo(top),
                     {HoldUntil::Kind::Falling, std::sin(pitch), lagBetween(top, {})}) &&
           m_kit.run(straightAt(pitch));
}

bool UprightSteps::drop(double pitch, bool turning) {
    Dice& dice = m_kit.dice;
    const auto headAfterFalling = [&](double share) {
        return m_kit.motion().kineticHead() + share * m_kit.heightNow();
    };
    planDrop(headAfterFalling(0.15), pitch);
    const double hardest =
        std::clamp(m_kit.lowestCrestG(m_crestHead, 0.0), hardestPushG.from, hardestPushG.to);
    BankedForce top{dice.within(turning ? curvedDropG : Range{hardest, gentlestPushG})};
    if (turning) {
        top.bank = m_kit.side * dice.within(curvedDropBank);
        m_rollShare *= curvedDropRollShare;
    }
    // The track steepens all the way down, so a taper would only weaken the push.
    const auto pushTo = [this](const BankedForce& force) {
        Segment segment = segmentTo(force);
        segment.to.taper = 0.0;
        return segment;
    };
    Segment over = pushTo(top);
    over.easeTime *= dice.within(pushEasing);
    over.duration = std::max(over.duration, over.easeTime);
    if (!turning && dice.chance(0.5)) {
        // With some speed the back row can bear a harder push, which makes the steepest drops.
        if (!m_kit.run(over)) {
            return false;
        }
        const double harder = m_kit.lowestCrestG(headAfterFalling(0.1), 0.0);
        top.verticalG = std::min(top.verticalG, harder + dice.within({0.0, secondPushSpareG}));
        over = pushTo(top);
    }
    const BankedForce exit = drawExit(turning);
    return descend(over, top, exit, m_kit.drawValleyHeight(0.0));
}

} // namespace camelback
