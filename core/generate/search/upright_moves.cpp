#include "core/generate/search/move_kit.h"
#include "core/generate/search/moves.h"
#include "core/math/head.h"

namespace camelback {
namespace {

constexpr double steepestClimb = radians(66.0);
/// Holding a bank to the horizon on a steeper slope than this would itself roll too fast.
constexpr double steepestLevelledTurn = radians(42.0);
/// The radius, in metres, of the tightest turn that is drawn.
constexpr double tightestCarve = 7.0;

/// What a move does at its top.
enum class Top {
    Airtime,  ///< Lifts riders from their seats, upright.
    Twist,    ///< Does so while it banks, mostly the other way.
    Carve,    ///< Turns hard, banked so that gravity brings it over.
    Overbank, ///< Turns in a tilted plane, which takes the bank beyond the vertical.
};

/// Draws and flies a move that keeps riders right way up.
class UprightMove {
public:
    UprightMove(Flight& flight, Random& random, Role role)
        : m_kit(flight, random, role), m_random(random), m_rollShare(random.uniform(0.65, 0.95)) {}

    bool firstDrop(bool turning) {
        m_pitch = radians(m_kit.course().layout.steepestDropDeg);
        m_crestHead = m_kit.motion().kineticHead() + 0.15 * m_kit.head;
        const double lowest = m_kit.lowestCrestG(m_crestHead, 0.0);
        Stance top{m_random.uniform(std::clamp(lowest, -0.5, 0.5), 0.65)};
        if (turning) {
            top = {m_random.uniform(0.3, 1.4), m_kit.side * radians(m_random.uniform(25.0, 80.0))};
            m_rollShare *= 0.8;
        }
        Segment over = segmentTo(top);
        over.easeTime *= m_random.uniform(1.0, 1.7);
        over.duration = std::max(over.duration, over.easeTime);
        if (!turning && m_random.chance(0.5)) {
            // With some speed the back row can bear a harder push, which makes the steepest drops.
            if (!m_kit.flight.fly(over)) {
                return false;
            }
            const double hardest =
                m_kit.lowestCrestG(m_kit.motion().kineticHead() + 0.1 * m_kit.head, 0.0);
            top.verticalG = std::min(top.verticalG, hardest + m_random.uniform(0.0, 0.6));
            over = segmentTo(top);
        }
        return descend(over, top, drawExit(turning));
    }

    bool hill(Top kind) {
        m_crestHead = drawCrestHead(kind);
        Stance top = kind == Top::Airtime || kind == Top::Twist ? drawAirtime(kind) : drawCarve();
        const double steepest = std::min(radians(m_kit.course().layout.steepestDropDeg),
                                         kind == Top::Carve ? steepestLevelledTurn : steepestClimb);
        m_pitch = std::min(std::acos(std::sqrt(m_crestHead / m_kit.head)), steepest);

        const double slope = m_kit.motion().pose.frame.front.y;
        const bool alreadyOver = slope < -0.15 || m_kit.motion().controls.verticalG < 0.9;
        if (!alreadyOver && !climb(top, kind != Top::Airtime, steepest)) {
            return false;
        }
        if (top.bank * m_kit.side < 0.0) {
            m_kit.side = -m_kit.side;
        }
        const Stance exit = drawExit(kind != Top::Airtime);
        if (alreadyOver && slope < 0.0 && m_random.chance(0.5)) {
            return m_kit.flight.fly(segmentTo(exit), {Cue::Kind::Level});
        }
        if (kind == Top::Overbank) {
            top.bank *= m_random.uniform(0.6, 1.0);
        }
        Segment over = segmentTo(top);
        over.to.levelling = kind == Top::Overbank ? 0.0 : 1.0;
        return descend(over, top, exit);
    }

private:
    Segment segmentBetween(const Stance& from, const Stance& to) const {
        const double slowest = 0.75 * m_crestHead + 0.25 * m_kit.head;
        const double rollRate =
            m_rollShare * m_kit.course().rules.usableRollRate(slowest, m_kit.motion().hotGain);
        Segment segment = quickestSegment(
            {from.verticalG, from.lateralG}, {to.verticalG, to.lateralG}, to.bank - from.bank,
            m_kit.onsetGps, rollRate, m_kit.course().rules.rollRamp());
        segment.role = m_kit.role;
        // Forces fall away at once while the track rolls on, but build up with the bank.
        if (to.verticalG > from.verticalG) {
            segment.easeTime = segment.duration;
        }
        segment.rollTime = segment.duration;
        return segment;
    }

    Segment segmentTo(const Stance& to) const { return segmentBetween(m_kit.stance(), to); }

    /// For how long, in effect, one stance's lift acts on while it gives way to the next.
    double lagBetween(const Stance& from, const Stance& to) const {
        const Segment segment = segmentBetween(from, to);
        constexpr int samples = 4;
        double sum = 0.0;
        for (int i = 0; i < samples; ++i) {
            const double time = segment.duration * (i + 0.5) / samples;
            const double eased = ease(time / segment.easeTime);
            sum += Stance{glm::mix(from.verticalG, to.verticalG, eased),
                          from.bank + segment.roll * ease(time / segment.rollTime),
                          glm::mix(from.lateralG, to.lateralG, eased)}
                       .lift();
        }
        const double change = to.lift() - from.lift();
        const double share = std::abs(change) > 0.1 ? (to.lift() - sum / samples) / change : 0.5;
        return segment.duration * std::clamp(share, 0.1, 1.0);
    }

    /// Pulls on as the valley did, unless the climb is long enough to change the pull first.
    bool climb(const Stance& top, bool turning, double steepest) {
        const Stance now = m_kit.stance();
        Stance pull{m_random.chance(0.5) ? now.verticalG : m_kit.drawPullG(m_pitch)};
        pull.verticalG = std::max(pull.verticalG, leastPullLift);
        pull.bank = turning && m_random.chance(0.75) ? drawPullBank(pull.verticalG) : 0.0;
        Segment segment = segmentBetween(now, pull);

        const double pitchRate =
            (0.5 * (now.lift() + pull.lift()) - 1.0) * gravity / m_kit.motion().speed;
        const bool changes =
            std::abs(pull.verticalG - now.verticalG) > 0.3 || std::abs(segment.roll) > radians(4.0);
        const bool inTime = pitchRate * (segment.duration + 0.3) < m_pitch;
        const bool mustChange = now.lift() < 1.2 || m_kit.motion().controls.rollRate != 0.0;
        if (!mustChange && !(changes && inTime)) {
            pull = now;
            segment = m_kit.hold();
        }
        return m_kit.flight.fly(segment, {Cue::Kind::Crest, speedFrom(m_crestHead),
                                          std::min(top.lift(), 0.9), lagBetween(pull, top),
                                          std::sin(steepest)});
    }

    /// Holds the top until it is time to pull out, with a straight dive if it gets too steep first.
    bool descend(const Segment& over, const Stance& top, const Stance& exit) {
        Flight& flight = m_kit.flight;
        const double steepest = radians(m_kit.course().layout.steepestDropDeg - 1.5);
        Cue valley{Cue::Kind::Valley, m_kit.drawValleyHeight(), exit.lift(), lagBetween(top, exit)};
        Cue valleyOrSteep = valley;
        valleyOrSteep.steepestSine = std::sin(steepest);
        if (!flight.fly(over, valleyOrSteep)) {
            return false;
        }
        if (valley.dueBy(flight.motion(), 0.0, flight.course().field) <
            -0.6 * flight.motion().speed) {
            const Stance dive{std::cos(steepest)};
            valley.lag = lagBetween(dive, exit);
            if (!flight.fly(segmentTo(dive), valley)) {
                return false;
            }
        }
        return flight.fly(segmentTo(exit), {Cue::Kind::Level});
    }

    double drawCrestHead(Top kind) {
        const double head = m_kit.head;
        const double least =
            m_kit.course().rules.leastCrestHead(m_kit.motion().coldLoss) + 0.08 * head + 0.3;
        const double share =
            std::pow(m_random.uniform(), 0.45 + 2.5 * square(m_kit.flight.taste().weights.speed));
        return glm::mix((kind == Top::Overbank ? 0.7 : 0.95) * head, std::min(least, 0.9 * head),
                        share);
    }

    double drawLateralG() {
        const Taste& taste = m_kit.flight.taste();
        const bool wanted = m_random.chance(0.85 * taste.weights.lateral);
        return wanted ? m_kit.side * taste.lateralG * m_random.uniform(0.85, 1.2) : 0.0;
    }

    /// A bank into the turn that leaves a pull enough lift.
    double drawPullBank(double verticalG) {
        const double most =
            std::min(std::acos(std::min(leastPullLift / verticalG, 1.0)), steepestValleyBank);
        return m_kit.side * most * m_random.uniform(0.4, 1.0);
    }

    Stance drawExit(bool turning) {
        Stance exit{m_kit.drawPullG(m_pitch)};
        if (m_random.chance(turning ? 0.6 : 0.4 * m_kit.course().layout.turningShare)) {
            exit.bank = drawPullBank(exit.verticalG);
        }
        return exit;
    }

    Stance drawCarve() {
        const double kineticShare = m_crestHead / m_kit.head;
        const double most = std::min(m_kit.drawPullG(0.0), 2.0 * m_crestHead / tightestCarve);
        const double verticalG = std::max(
            most * m_random.uniform(0.35 + 0.5 * kineticShare, 0.7 + 0.3 * kineticShare), 1.0);
        const double lift = m_random.uniform(-0.25, 0.5) + 0.4 * kineticShare;
        const double lateralG = drawLateralG();
        const double size = std::hypot(verticalG, lateralG);
        return {verticalG,
                m_kit.side * std::acos(std::min(lift / size, 1.0)) -
                    std::atan2(lateralG, verticalG),
                lateralG};
    }

    Stance drawAirtime(Top kind) {
        constexpr double plainOdds = 0.1;
        const Taste& taste = m_kit.flight.taste();
        const Weights& weights = taste.weights;
        const double pick = m_random.uniform(0.0, weights.ejector + weights.floater + plainOdds);
        Stance top{m_random.uniform(0.35, 0.6)};
        if (pick < weights.ejector) {
            top.verticalG = taste.ejectorG + m_random.uniform(-0.25, 0.15);
        } else if (pick < weights.ejector + weights.floater) {
            top.verticalG = taste.floaterG + m_random.uniform(-0.15, 0.15);
        }
        // The end rows are thrown hardest over a slow crest, so strong airtime wants a lower hill.
        const auto lowest = [this] {
            return m_kit.lowestCrestG(m_crestHead, m_kit.motion().hotGain);
        };
        if (top.verticalG < lowest()) {
            m_crestHead = glm::mix(m_crestHead, 0.8 * m_kit.head, m_random.uniform(0.0, 0.7));
        }
        top.verticalG = std::max(top.verticalG, lowest());
        if (kind == Top::Twist) {
            top.bank = m_kit.side * radians(m_random.chance(0.25) ? m_random.uniform(50.0, 90.0)
                                                                  : m_random.uniform(-50.0, -20.0));
            top.lateralG = drawLateralG();
        }
        return top;
    }

    MoveKit m_kit;
    Random& m_random;
    double m_rollShare;       ///< Of the usable roll rate.
    double m_crestHead = 1.0; ///< The kinetic head meant for the top.
    double m_pitch = 0.0;     ///< About the steepest that the move will be.
};

} // namespace

bool flyFirstDrop(Flight& flight, bool turning, Random& random) {
    return UprightMove(flight, random, Role::FirstDrop).firstDrop(turning);
}

bool flyHill(Flight& flight, bool turning, Random& random) {
    constexpr std::array turningTops{Top::Twist, Top::Carve, Top::Carve, Top::Overbank};
    const Top top = turning
                        ? turningTops[static_cast<std::size_t>(random.below(turningTops.size()))]
                        : Top::Airtime;
    return UprightMove(flight, random, Role::Ordinary).hill(top);
}

} // namespace camelback
