#include "core/generate/moves/moves.h"
#include "core/generate/moves/upright_steps.h"

namespace camelback {

namespace {

/// From this angle on, a first drop plunges in one upright plane.
constexpr double plungingDeg = 85.0;
constexpr double plungeOdds = 0.8;
constexpr Range plungeSpareG{0.0, 0.45};
constexpr Range plungeEasing{1.0, 2.2};
constexpr Range plungeMiss{radians(-3.0), radians(0.5)};
constexpr double steepnessTolerance = radians(0.8);
/// A straight is worth having if the valley would otherwise stay this many seconds' fall too high.
constexpr double leastPlungeTime = 0.45;

/// Pushes over as hard as the back row bears, to the vertical or beyond.
bool tryPlunge(MoveKit& kit, double pitch) {
    Dice& dice = kit.dice;
    UprightSteps steps(kit);
    const double startPitch = pitchOf(kit.motion().pose.frame.front);
    // Beyond the vertical the bank is half a turn, though the track has not rolled.
    const auto segmentTo = [&](double verticalG) {
        const Rules& rules = kit.course().rules;
        Segment segment =
            quickestSegment(kit.motion().controls, {.verticalG = verticalG, .levelling = 0.0}, 0.0,
                            rules.onsetGps(), rules.rollRate(), rules.rollRamp());
        segment.role = kit.role;
        return segment;
    };
    const double crestHead = kit.motion().kineticHead() + dice.within({0.1, 0.35}) * kit.head;
    Segment push = segmentTo(std::min(kit.lowestCrestG(crestHead, 0.0) + dice.within(plungeSpareG),
                                      std::cos(pitch) - 0.1));
    push.duration = push.easeTime *= dice.within(plungeEasing);
    const double lag = dice.within({0.2, 0.5});
    if (!kit.run(push,
                 {HoldUntil::Kind::Plunged, -pitch - dice.within(plungeMiss) - startPitch, lag})) {
        return false;
    }
    const double exitG = std::max(kit.drawPullG(0.5 * pi), kit.highestPullG(0.5 * pi) - 0.5);
    const HoldUntil valley{HoldUntil::Kind::Valley,
                           kit.drawValleyHeight(0.0) + dice.within({0.0, 3.0}),
                           0.5 * segmentTo(exitG).duration, exitG};
    const bool isHigh =
        valley.dueBy(kit.motion(), 0.0, 0.0, kit.course()) < -leastPlungeTime * kit.motion().speed;
    if (isHigh && !kit.run(segmentTo(std::cos(pitch)), valley)) {
        return false;
    }
    return kit.run(segmentTo(exitG), {HoldUntil::Kind::Rising});
}

} // namespace

bool tryFirstDrop(MoveKit& kit) {
    kit.role = Role::Slow;
    const double steepestDeg = kit.course().layout.steepestDropDeg;
    const double pitch = radians(steepestDeg);
    const bool plunges = steepestDeg >= plungingDeg && kit.dice.chance(plungeOdds);
    if (!(plunges ? tryPlunge(kit, pitch)
                  : UprightSteps(kit).drop(std::min(pitch, 0.5 * pi), kit.choice.turning))) {
        return false;
    }
    return kit.candidate.log().steepestDive() < pitch + steepnessTolerance ||
           kit.candidate.reject(Rejection::Shape);
}

} // namespace camelback
