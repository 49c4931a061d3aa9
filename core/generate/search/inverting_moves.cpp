#include "core/generate/search/move_kit.h"
#include "core/generate/search/moves.h"

namespace camelback {
namespace {

/// An inversion whose rider's up gets this low counts as one from any seat and by any measure.
constexpr double clearlyInvertedUp = -0.85;

/// Roll rates, as shares of the limit: one that only steps the track aside, and one that turns
/// riders over. The end rows need the rest of the limit.
constexpr Range driftingRoll{0.03, 0.36};
constexpr Range overturningRoll{0.55, 0.84};

/// How fast an inversion rolls on its way up, into being upside down, and out of it. Little roll
/// makes a loop; rolling in but not out, a dive loop; out but not in, an Immelmann; and all the way
/// through, a corkscrew or a zero-g roll.
struct RollPlan {
    double climbing = 0.0;
    double goingOver = 0.0;
    double comingOut = 0.0;
    double lateralG = 0.0;
    bool rollsOut = false; ///< If not, it is pulling through that rights the riders.
};

RollPlan drawRollPlan(MoveKit& kit) {
    Random& random = kit.random;
    const auto drawRate = [&](const Range& shares) {
        return kit.side * kit.course().rules.rollRate(Role::Inverting) *
               random.uniform(shares.from, shares.to);
    };
    if (random.chance(0.25)) {
        const double rate = drawRate(driftingRoll);
        return {rate, rate, rate, kit.side * random.uniform(-0.45, 0.45)};
    }
    const double rate = drawRate(overturningRoll);
    const bool rollsIn = random.chance(0.7);
    const bool rollsOut = !rollsIn || random.chance(0.65);
    const bool setsOutRolling = rollsIn && random.chance(0.4);
    return {setsOutRolling ? rate : 0.0, rollsIn ? rate : 0.0, rollsOut ? rate : 0.0, 0.0,
            rollsOut};
}

/// Eases to new controls, rolling about the track's own plane, over `leastTime` or more.
Segment freeSegment(const MoveKit& kit, double verticalG, double rollRate, double lateralG = 0.0,
                    double leastTime = 0.0) {
    const Rules& rules = kit.course().rules;
    Segment segment = quickestSegment(kit.motion().controls, {verticalG, lateralG, rollRate, 0.0},
                                      0.0, rules.onsetGps(), rules.rollRate(), rules.rollRamp());
    const double rollChange =
        std::abs(rollRate - kit.motion().controls.rollRate) / rules.rollRate();
    leastTime = std::max(leastTime, rules.rollRamp() * std::sqrt(rollChange));
    segment.easeTime = segment.duration = std::max(segment.duration, leastTime);
    segment.role = kit.role;
    return segment;
}

/// The g over the top: light, the more so the slower the train.
double drawTopG(MoveKit& kit) {
    return kit.random.uniform(-0.15, std::clamp(0.11 * kit.head - 1.0, 0.6, 2.2));
}

bool goOver(MoveKit& kit, const RollPlan& plan) {
    Random& random = kit.random;
    const bool holds = kit.motion().controls.verticalG > 2.5 && random.chance(0.55);
    const Segment pull =
        holds ? kit.hold()
              : freeSegment(kit, kit.drawPullG(0.5 * pi) - random.uniform(0.0, 0.7), plan.climbing);
    if (!kit.flight.fly(pull, {Cue::Kind::Pitched, radians(random.uniform(10.0, 66.0))})) {
        return false;
    }
    const double topG = drawTopG(kit);
    const Segment over =
        freeSegment(kit, topG, plan.goingOver, plan.lateralG, random.uniform(0.6, 1.45));
    const bool rollsOn = plan.goingOver == plan.comingOut;
    return kit.flight.fly(
        over, {Cue::Kind::Overturned, rollsOn ? -clearlyInvertedUp : random.uniform(0.0, 0.7)});
}

bool comeOut(MoveKit& kit, const RollPlan& plan) {
    Random& random = kit.random;
    const double exitG = kit.drawPullG(radians(45.0));
    const double exitTime = random.uniform(0.75, 1.5);
    const Cue valley{Cue::Kind::Valley, kit.drawValleyHeight() + 0.1 * kit.head, exitG,
                     0.5 * exitTime};
    const Cue righted{Cue::Kind::Righted, random.uniform(-0.75, 0.3)};

    const Segment out = plan.goingOver == plan.comingOut
                            ? kit.hold()
                            : freeSegment(kit, drawTopG(kit) + 0.3, plan.comingOut);
    if (!kit.flight.fly(out, plan.rollsOut ? righted : valley)) {
        return false;
    }
    // A roll that ends high up falls for a while before it pulls out.
    const Motion& motion = kit.motion();
    if (plan.rollsOut && valley.dueBy(motion, 0.0, kit.course().field) < -0.8 * motion.speed &&
        !kit.flight.fly(freeSegment(kit, random.uniform(0.3, 1.3), 0.0), valley)) {
        return false;
    }
    return kit.flight.fly(freeSegment(kit, exitG, 0.0, 0.0, exitTime), {Cue::Kind::Level});
}

} // namespace

bool flyInversion(Flight& flight, Random& random) {
    MoveKit kit(flight, random, Role::Inverting);
    const RollPlan plan = drawRollPlan(kit);
    if (!goOver(kit, plan) || !comeOut(kit, plan)) {
        return false;
    }
    const FlightLog& log = flight.log();
    const bool clean = log.inversions.count() == 1 && log.lowestUp < clearlyInvertedUp &&
                       std::abs(kit.stance().bank) < steepestValleyBank;
    return clean || flight.reject(Rejection::Shape);
}

} // namespace camelback
