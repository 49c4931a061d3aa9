#include "core/generate/moves/moves.h"
#include "core/generate/moves/upright_steps.h"

namespace camelback {

namespace {

constexpr double steepestClimb = radians(66.0);
/// Holding a bank to the horizon on a steeper slope than this would itself roll too fast.
constexpr double steepestLevelledTurn = radians(42.0);
/// The radius, in metres, of the tightest turn that is drawn.
constexpr double tightestCarve = 7.0;

/// How much of the train's energy each kind of top turns into height.
constexpr Range anyHeightShare{0.05, 1.0};
constexpr Range overbankHeightShare{0.3, 1.0};
constexpr Range lowHeightShare{0.04, 0.33};
constexpr Range hopHeightShare{0.12, 0.48};
constexpr Range camelbackHeightShare{0.45, 1.0};
constexpr Range speedHillHeightShare{0.06, 0.28};
constexpr Range doubleDownHeightShare{0.55, 1.0};
/// How often a free hill keeps to the heights of its passage.
constexpr double passageOdds = 0.8;
/// A top keeps this share of the head, and these metres, beyond the least that the rules ask.
constexpr double spareCrestShare = 0.08;
constexpr double spareCrestHead = 0.3;

constexpr double plainAirtimeOdds = 0.1;
constexpr Range plainAirtimeG{0.35, 0.6};
constexpr Range ejectorMiss{-0.25, 0.15};
constexpr Range floaterMiss{-0.15, 0.15};
/// The most g on the top of an element that is known by its airtime.
constexpr double lightestNamedG = 0.15;
constexpr double lateralOdds = 0.85;
constexpr Range lateralShare{0.85, 1.2};
constexpr double inwardTwistOdds = 0.25;
constexpr Range inwardTwist{radians(50.0), radians(90.0)};
constexpr Range outwardTwist{radians(-50.0), radians(-20.0)};
constexpr Range carveUpwardG{-0.25, 0.5};
constexpr Range overbankShare{0.6, 1.0};
constexpr double bankedPullOdds = 0.75;
constexpr Range climbBankShare{0.4, 1.0};

constexpr Range shelfHeightShare{0.35, 0.65};
constexpr Range shelfG{1.7, 3.0};
constexpr Range shelfSine{-0.12, 0.12};

constexpr Range brakeTopMiss{-0.8, 0.8};

/// What a move does at its top.
enum class Top {
    Airtime,  ///< Lifts riders from their seats, upright.
    Twist,    ///< Does so while it banks, mostly the other way.
    Carve,    ///< Turns hard, banked so that gravity brings it over.
    Overbank, ///< Turns in a tilted plane, which takes the bank beyond the vertical.
};

class HillMove {
public:
    explicit HillMove(MoveKit& kit) : m_kit(kit), m_dice(kit.dice), m_steps(kit) {}

    bool hill(Top kind, Range heightShare) {
        m_crestHead = drawCrestHead(heightShare);
        const BankedForce top = drawTop(kind);
        const double slope = m_kit.motion().pose.frame.front.y;
        const bool alreadyOver = slope < -0.15 || m_kit.motion().controls.verticalG < 0.9;
        if (!climbTo(top, kind, alreadyOver)) {
            return false;
        }
        const BankedForce exit = m_steps.drawExit(kind != Top::Airtime);
        if (alreadyOver && slope < 0.0 && m_dice.chance(0.5)) {
            return m_steps.pullOut(exit);
        }
        BankedForce held = top;
        held.bank *= kind == Top::Overbank ? m_dice.within(overbankShare) : 1.0;
        Segment over = m_steps.segmentTo(held);
        over.to.levelling = kind == Top::Overbank ? 0.0 : 1.0;
        return m_steps.descend(over, held, exit, m_steps.drawValleyHeight());
    }

    /// Ends beyond its top, from where only the landing can take it on.
    bool riseToBrakes(Top kind) {
        const Motion& motion = m_kit.motion();
        const double brakes = m_kit.course().gap.goal.entry(motion).position.y;
        m_crestHead = motion.head() - brakes + m_dice.within(brakeTopMiss);
        if (m_crestHead < 1.0 || m_crestHead > motion.kineticHead()) {
            return m_kit.candidate.reject(Rejection::Speed);
        }
        BankedForce top =
            kind == Top::Airtime ? BankedForce{m_dice.within({0.0, 0.7})} : drawCarve();
        top.verticalG = std::max(top.verticalG, lowestG());
        return climbTo(top, kind, false) &&
               m_kit.run(m_steps.segmentTo(top), {HoldUntil::Kind::Falling, -0.05}) &&
               m_kit.candidate.reject(Rejection::Outscored);
    }

    bool doubleDown() {
        m_crestHead = drawCrestHead(doubleDownHeightShare);
        const BankedForce top = drawTop(Top::Airtime);
        if (!climbTo(top, Top::Airtime, false)) {
            return false;
        }
        const BankedForce shelf{std::min(m_dice.within(shelfG), m_kit.highestPullG(0.0))};
        const double height = (m_kit.head - m_crestHead) * m_dice.within(shelfHeightShare);
        if (!m_kit.run(m_steps.segmentTo(top), m_steps.valleyAt(height, top, shelf)) ||
            !m_kit.run(m_steps.segmentTo(shelf), {HoldUntil::Kind::Rising, m_dice.within(shelfSine),
                                                  m_steps.lagBetween(shelf, top)})) {
            return false;
        }
        const BankedForce exit = m_steps.drawExit(false);
        return m_steps.descend(m_steps.segmentTo(top), top, exit, m_kit.drawValleyHeight(0.0));
    }

private:
    double lowestG() const { return m_kit.lowestCrestG(m_crestHead, m_kit.motion().hotGain); }

    bool climbTo(const BankedForce& top, Top kind, bool alreadyOver) {
        const double steepest = std::min(radians(m_kit.course().layout.steepestDropDeg),
                                         kind == Top::Carve ? steepestLevelledTurn : steepestClimb);
        m_steps.planTop(m_crestHead, steepest);
        const double bankShare = m_dice.within(climbBankShare);
        const bool banks = m_dice.chance(bankedPullOdds) && kind != Top::Airtime;
        if (!alreadyOver && !m_steps.climb(top, banks ? bankShare : 0.0, steepest)) {
            return false;
        }
        if (top.bank * m_kit.side < 0.0) {
            m_kit.side = -m_kit.side;
        }
        return true;
    }

    double drawCrestHead(Range heightShare) {
        const double kinetic = m_kit.motion().kineticHead();
        const double least = m_kit.course().rules.leastCrestHead(m_kit.motion().coldLoss) +
                             spareCrestShare * m_kit.head + spareCrestHead;
        // The more the designer wants speed, the more the draws favour low tops.
        const double leaning = 0.45 + 2.5 * square(m_kit.candidate.paced().weights.speed);
        const double share = std::pow(m_dice.share(), heightShare.to < 1.0 ? 1.0 : leaning);
        return std::lerp(kinetic, std::min(least, 0.9 * kinetic),
                         std::lerp(heightShare.from, heightShare.to, share));
    }

    double drawLateralG() {
        const PacedPreferences& paced = m_kit.candidate.paced();
        const double g = m_kit.side * paced.lateralG * m_dice.within(lateralShare);
        return m_dice.chance(lateralOdds * paced.weights.lateral) ? g : 0.0;
    }

    BankedForce drawTop(Top kind) {
        return kind == Top::Airtime || kind == Top::Twist ? drawAirtime(kind) : drawCarve();
    }

    /// A fast top turns harder, and flatter, than a slow one.
    BankedForce drawCarve() {
        const double kineticShare = std::min(m_crestHead / m_kit.head, 1.0);
        const double most = std::min(m_kit.drawPullG(0.0), 2.0 * m_crestHead / tightestCarve);
        const Range share{std::lerp(0.35, 0.85, kineticShare), std::lerp(0.7, 1.0, kineticShare)};
        const double verticalG = std::max(most * m_dice.within(share), 1.0);
        const double upwardG = m_dice.within(carveUpwardG) + 0.4 * kineticShare;
        const double lateralG = drawLateralG();
        const double size = std::hypot(verticalG, lateralG);
        return {verticalG,
                m_kit.side * std::acos(std::min(upwardG / size, 1.0)) -
                    std::atan2(lateralG, verticalG),
                lateralG};
    }

    double drawAirtimeG() {
        const PacedPreferences& paced = m_kit.candidate.paced();
        const Weights& weights = paced.weights;
        const double odds = weights.ejector + weights.floater + plainAirtimeOdds;
        const bool ejects = m_dice.chance(weights.ejector / odds);
        const bool floats = m_dice.chance(weights.floater / (odds - weights.ejector));
        if (ejects) {
            return paced.ejectorG + m_dice.within(ejectorMiss);
        }
        // A rounded top is at its g only for a moment, so it starts from beyond the target.
        const double beyond = 0.3 * m_kit.course().dynamics.rounding();
        return floats ? paced.floaterG - beyond + m_dice.within(floaterMiss)
                      : m_dice.within(plainAirtimeG);
    }

    BankedForce drawAirtime(Top kind) {
        BankedForce top{drawAirtimeG()};
        if (m_kit.choice.kind != ElementKind::Hill) {
            top.verticalG = std::min(top.verticalG, lightestNamedG);
        }
        // The end rows are thrown hardest over a slow crest, so strong airtime wants a lower hill.
        const double lowering = m_dice.within({0.0, 0.7});
        const double fast = 0.8 * m_kit.motion().kineticHead();
        if (top.verticalG < lowestG() && m_crestHead < fast) {
            m_crestHead = std::lerp(m_crestHead, fast, lowering);
        }
        top.verticalG = std::max(top.verticalG, lowestG());
        if (kind == Top::Twist) {
            const bool inward = m_dice.chance(inwardTwistOdds);
            top.bank = m_kit.side * m_dice.within(inward ? inwardTwist : outwardTwist);
            top.lateralG = drawLateralG();
        }
        return top;
    }

    MoveKit& m_kit;
    Dice& m_dice;
    UprightSteps m_steps;
    double m_crestHead = 1.0; ///< The kinetic head meant for the top.
};

Top drawTurningTop(Dice& dice) {
    const bool carves = dice.chance(0.5);
    const bool twists = dice.chance(0.5);
    return carves ? Top::Carve : (twists ? Top::Twist : Top::Overbank);
}

Range heightShareIn(Passage passage, Top top, Dice& dice) {
    const bool follows = dice.chance(passageOdds);
    if (top == Top::Overbank) {
        return overbankHeightShare;
    }
    if (follows && passage == Passage::LowAndFast) {
        return lowHeightShare;
    }
    return follows && passage == Passage::Hops ? hopHeightShare : anyHeightShare;
}

} // namespace

bool tryHill(MoveKit& kit) {
    HillMove move(kit);
    switch (kit.choice.kind) {
    case ElementKind::Camelback:
        return move.hill(Top::Airtime, camelbackHeightShare);
    case ElementKind::SpeedHill:
        return move.hill(Top::Airtime, speedHillHeightShare);
    case ElementKind::Turn:
        return move.hill(Top::Carve, anyHeightShare);
    case ElementKind::DoubleDown:
        return move.doubleDown();
    default:
        break;
    }
    if (kit.choice.toBrakes) {
        return move.riseToBrakes(kit.choice.turning ? Top::Carve : Top::Airtime);
    }
    const Top top = kit.choice.turning ? drawTurningTop(kit.dice) : Top::Airtime;
    return move.hill(top, heightShareIn(kit.choice.passage, top, kit.dice));
}

} // namespace camelback
