#include "core/generate/search/moves.h"

namespace camelback {
namespace {

/// A pull needs this much of its g in the upright plane to change the pitch in good time.
constexpr double leastPullLift = 1.35;
constexpr double steepestValleyBank = radians(68.0);

/// An inversion whose rider's up gets this low counts as one from any seat and by any measure.
constexpr double clearlyInvertedUp = -0.85;

/// Forces to hold, at a bank to the horizon.
struct Attitude {
    double verticalG = 1.0;
    double bank = 0.0;
    double lateralG = 0.0;

    /// The g in the upright plane, which bends the profile.
    double lift() const { return verticalG * std::cos(bank) - lateralG * std::sin(bank); }
};

/// Draws the parts of one move, leaning towards what the designer's weights favour.
class MoveDraw {
public:
    MoveDraw(Flight& flight, Random& random)
        : m_flight(flight), m_course(flight.course()), m_taste(flight.taste()), m_random(random),
          m_head(std::max(motion().head() - m_course.field.at(inPlan(motion().pose.position)).floor, 1.0)),
          m_onsetGps(m_course.rules.onsetGps() * random.uniform(0.65, 1.0) * m_taste.strength),
          m_rollRate(m_course.rules.rollRate() * random.uniform(0.65, 0.92)), m_side(random.sign()) {
        // A banked valley mostly leads on into a turn the same way.
        if (std::abs(bank()) > radians(12.0) && random.chance(0.75)) {
            m_side = std::copysign(1.0, bank());
        }
    }

    bool firstDrop(bool turning) {
        m_role = Role::FirstDrop;
        const double lowest = m_course.rules.usableG(motion().kineticHead() + 2.0).from;
        Attitude top{m_random.uniform(std::max(lowest, -0.4), 0.55)};
        if (turning) {
            top.bank = m_side * radians(m_random.uniform(25.0, 85.0));
            top.verticalG = m_random.uniform(0.3, 1.4);
        }
        return descend(top, drawExit(turning), m_random.uniform(1.0, 2.0));
    }

    bool hill(bool turning) {
        const double crestHead = drawCrestHead();
        const bool carves = turning && m_random.chance(0.68);
        const Attitude top = carves ? drawCarve(crestHead) : drawAirtime(crestHead, turning);
        const bool alreadyOver = motion().pose.frame.front.y < -0.15 || motion().controls.verticalG < 0.9;
        if (!alreadyOver && !climb(drawClimb(turning), top, crestHead)) {
            return false;
        }
        if (turning && !carves && top.bank * m_side < 0.0) {
            m_side = -m_side;
        }
        const Attitude exit = drawExit(turning);
        if (alreadyOver && motion().pose.frame.front.y < 0.0 && m_random.chance(0.5)) {
            return m_flight.fly(segmentTo(exit), {Cue::Kind::Level});
        }
        return descend(top, exit, 1.0);
    }

    bool inversion() {
        m_role = Role::Inverting;
        m_rollRate = m_course.rules.rollRate() * m_random.uniform(0.8, 0.95);
        const int halfRolls = m_random.below(3);
        const bool overTheTop = halfRolls == 0 || (halfRolls == 1 && m_random.chance(0.5));
        const double entryRoll = m_random.chance(0.7) ? -bank() : 0.0;
        const double climbDeg = overTheTop ? m_random.uniform(30.0, 75.0) : m_random.uniform(15.0, 50.0);
        if (!m_flight.fly(freeSegment(drawPullG(0.8), entryRoll), {Cue::Kind::Pitched, radians(climbDeg)})) {
            return false;
        }

        const Attitude exit{drawPullG(0.8)};
        const double exitTime = m_random.uniform(1.0, 2.0);
        const Cue valley{Cue::Kind::Valley, drawValleyHeight() + 1.0, exit.verticalG, 0.5 * exitTime};
        if (overTheTop && !loopUp(halfRolls == 0 ? std::optional(valley) : std::nullopt)) {
            return false;
        }
        if (halfRolls > 0) {
            const double roll = m_side * radians(180.0 * halfRolls + m_random.uniform(-45.0, 15.0));
            if (!m_flight.fly(freeSegment(m_random.uniform(0.1, 1.4), roll), valley)) {
                return false;
            }
        }
        return pullOutOfInversion(exit.verticalG, exitTime);
    }

private:
    const Motion& motion() const { return m_flight.motion(); }
    double bank() const { return bankOf(motion().pose.frame); }

    /// To an attitude, keeping the bank to the horizon.
    Segment segmentBetween(const Controls& from, double fromBank, const Attitude& to) const {
        Segment segment = quickestSegment(from, {to.verticalG, to.lateralG}, to.bank - fromBank, m_onsetGps, m_rollRate);
        segment.role = m_role;
        // Airtime comes at once while the track rolls on; other forces change with the bank.
        if (to.verticalG > 1.0) {
            segment.easeTime = segment.duration;
        }
        segment.rollTime = segment.duration;
        return segment;
    }

    Segment segmentTo(const Attitude& to) const { return segmentBetween(motion().controls, bank(), to); }

    /// To a force, rolling about the track's own plane.
    Segment freeSegment(double verticalG, double roll, double leastTime = 0.0) const {
        Segment segment = quickestSegment(motion().controls, {.verticalG = verticalG, .levelling = 0.0}, roll, m_onsetGps, m_rollRate);
        segment.role = m_role;
        segment.easeTime = std::max(segment.easeTime, leastTime);
        segment.duration = std::max(segment.duration, leastTime);
        return segment;
    }

    /// Half the time that it takes to go from one attitude to the next.
    double lagBetween(const Attitude& from, const Attitude& to) const {
        return 0.5 * segmentBetween({from.verticalG, from.lateralG}, from.bank, to).easeTime;
    }

    bool climb(const Attitude& pull, const Attitude& top, double crestHead) {
        Segment segment = segmentTo(pull);
        const Controls& now = motion().controls;
        if (pull.verticalG == now.verticalG && pull.lateralG == now.lateralG && std::abs(segment.roll) < 0.01 &&
            now.levelling == 1.0 && now.rollRate == 0.0) {
            // Nothing changes, so even the lowest hill can start at once.
            constexpr double briefestHold = 0.05;
            segment = {now, briefestHold, 0.0, briefestHold, briefestHold, m_role};
        }
        const double crestSpeed = std::sqrt(2.0 * gravity * crestHead);
        return m_flight.fly(segment, {Cue::Kind::Crest, crestSpeed, std::min(top.lift(), 0.9), lagBetween(pull, top)});
    }

    /// Holds the top until it is time to pull out, with a straight dive if it gets too steep first.
    bool descend(const Attitude& top, const Attitude& exit, double slowness) {
        const double steepest = radians(m_course.layout.steepestDropDeg - 1.5);
        Segment over = segmentTo(top);
        over.easeTime *= slowness;
        over.duration = std::max(over.duration, over.easeTime);
        Cue valley{Cue::Kind::Valley, drawValleyHeight(), exit.lift(), lagBetween(top, exit)};
        Cue valleyOrSteep = valley;
        valleyOrSteep.steepestSine = std::sin(steepest);
        if (!m_flight.fly(over, valleyOrSteep)) {
            return false;
        }
        if (valley.dueBy(motion(), 0.0, m_course.field) < -0.6 * motion().speed) {
            const Attitude dive{std::cos(steepest), 0.0};
            valley.lag = lagBetween(dive, exit);
            if (!m_flight.fly(segmentTo(dive), valley)) {
                return false;
            }
        }
        return m_flight.fly(segmentTo(exit), {Cue::Kind::Level});
    }

    /// Eases off through the vertical. With a cue it holds on over the top, stepping aside so as
    /// to pass its own entry.
    bool loopUp(const std::optional<Cue>& allTheWay) {
        const double verticalG = m_random.uniform(0.7, 2.2);
        Segment segment = freeSegment(verticalG, 0.0, m_random.uniform(1.0, 2.0));
        if (!allTheWay) {
            return m_flight.fly(segment, {Cue::Kind::Pitched, radians(m_random.uniform(100.0, 160.0))});
        }
        segment.roll = m_side * radians(m_random.uniform(8.0, 28.0));
        segment.rollTime = segment.duration;
        return m_flight.fly(segment, *allTheWay);
    }

    bool pullOutOfInversion(double verticalG, double time) {
        // Upside down, the way out is to pull on through; otherwise it is to roll upright.
        const double now = bank();
        const double wanted = std::abs(now) > radians(100.0) ? std::copysign(pi, now) : 0.0;
        const double roll = (wanted - now) * m_random.uniform(0.3, 1.0) * (1.0 - square(motion().pose.frame.front.y));
        if (!m_flight.fly(freeSegment(verticalG, roll, time), {Cue::Kind::Level})) {
            return false;
        }
        const FlightLog& log = m_flight.log();
        const bool clean = log.inversions == 1 && log.lowestUp < clearlyInvertedUp && std::abs(bank()) < steepestValleyBank;
        return clean || m_flight.reject(Rejection::Shape);
    }

    double drawCrestHead() {
        const double least = m_course.rules.leastCrestHead(motion().coldLoss) + 0.03 * m_head + 0.3;
        const double share = std::pow(m_random.uniform(), 0.5 + 1.5 * m_taste.weights.speed);
        return glm::mix(0.95 * m_head, std::min(least, 0.9 * m_head), share);
    }

    double drawValleyHeight() {
        // Now and then a valley stays high, to cross other track.
        return m_random.chance(0.12) ? m_random.uniform(2.0, 8.0) : m_random.uniform(0.0, 1.2) + 0.03 * m_head;
    }

    double drawPullG(double leastOdds = 0.12) {
        const double odds = std::max(leastOdds, 0.1 + 0.9 * m_taste.weights.positive);
        const double target = m_taste.positiveG;
        const double g = m_random.chance(odds) ? target + m_random.uniform(-0.2, 0.45)
                                               : glm::mix(1.0, target, m_random.uniform(0.5, 0.78));
        return std::max(std::min(g, m_course.rules.usableG(m_head).to), leastPullLift);
    }

    double drawLateralG(double side) {
        const bool wanted = m_random.chance(0.85 * m_taste.weights.lateral);
        return wanted ? side * m_taste.lateralG * m_random.uniform(0.85, 1.2) : 0.0;
    }

    /// A bank into the turn that leaves a pull enough lift.
    double drawPullBank(double verticalG) {
        const double most = std::min(std::acos(std::min(leastPullLift / verticalG, 1.0)), steepestValleyBank);
        return m_side * most * m_random.uniform(0.4, 1.0);
    }

    Attitude drawClimb(bool turning) {
        const Controls& now = motion().controls;
        const bool keepG = now.verticalG > 1.8 && m_random.chance(0.7);
        Attitude pull{keepG ? now.verticalG : drawPullG()};
        if (turning && keepG && bank() * m_side > radians(12.0) && m_random.chance(0.6)) {
            pull = {now.verticalG, bank(), now.lateralG};
        } else if (turning && m_random.chance(0.7)) {
            pull.bank = drawPullBank(pull.verticalG);
        }
        return pull;
    }

    Attitude drawExit(bool turning) {
        Attitude exit{drawPullG()};
        if (m_random.chance(turning ? 0.55 : 0.3 * m_course.layout.turningShare)) {
            exit.bank = drawPullBank(exit.verticalG);
        }
        return exit;
    }

    /// A top that turns hard, banked so that gravity brings it over.
    Attitude drawCarve(double crestHead) {
        const double most = std::min(drawPullG(), m_course.rules.usableG(crestHead).to);
        const double verticalG = glm::mix(std::min(1.1, most), most, std::sqrt(m_random.uniform()) * (0.3 + 0.7 * crestHead / m_head));
        const double lift = m_random.uniform(-0.35, 0.55) + 0.35 * crestHead / m_head;
        const double lateralG = drawLateralG(m_side);
        const double size = std::hypot(verticalG, lateralG);
        return {verticalG, m_side * std::acos(std::min(lift / size, 1.0)) - std::atan2(lateralG, verticalG), lateralG};
    }

    /// A top that lifts riders from their seats, upright or twisting.
    Attitude drawAirtime(double crestHead, bool twisting) {
        constexpr double plainOdds = 0.1;
        const Weights& weights = m_taste.weights;
        const double pick = m_random.uniform(0.0, weights.ejector + weights.floater + plainOdds);
        Attitude top{m_random.uniform(0.35, 0.6)};
        if (pick < weights.ejector) {
            top.verticalG = m_taste.ejectorG + m_random.uniform(-0.25, 0.15);
        } else if (pick < weights.ejector + weights.floater) {
            top.verticalG = m_taste.floaterG + m_random.uniform(-0.15, 0.15);
        }
        top.verticalG = std::max(top.verticalG, m_course.rules.usableG(crestHead).from);
        if (twisting) {
            top.bank = m_side * radians(m_random.chance(0.25) ? m_random.uniform(50.0, 90.0) : m_random.uniform(-55.0, -20.0));
            top.lateralG = drawLateralG(m_side);
        }
        return top;
    }

    Flight& m_flight;
    const Course& m_course;
    const Taste& m_taste;
    Random& m_random;
    double m_head; ///< Above the floor.
    double m_onsetGps;
    double m_rollRate;
    double m_side; ///< 1 to turn right, -1 to turn left.
    Role m_role = Role::Ordinary;
};

} // namespace

bool flyMove(Flight& flight, const MoveOdds& odds, Random& random) {
    MoveDraw draw(flight, random);
    const bool turning = random.chance(odds.turning);
    const bool inverting = random.chance(odds.inverting);
    const bool flown = odds.firstDrop ? draw.firstDrop(turning) : (inverting ? draw.inversion() : draw.hill(turning));
    // Only a move that comes most of the way round can meet itself.
    return flown && ((!inverting && flight.log().turnedEitherWay < 1.2 * pi) || flight.clearsItself());
}

} // namespace camelback
