#include "core/generate/moves/moves.h"
#include "core/generate/moves/plane_steps.h"

namespace camelback {

namespace {

constexpr double plungeOdds = 0.9;
constexpr double wallOdds = 0.3;
constexpr Range plungeSpareG{-0.15, 0.2};
/// A ride that is too low for the angle asked takes the steepest that it has the height for.
constexpr double fullPlungeOdds = 0.5;
constexpr double gentlestPlunge = radians(62.0);
constexpr double steepnessTolerance = radians(0.8);

bool tryPlunge(MoveKit& kit, double pitch) {
    Dice& dice = kit.dice;
    PlaneSteps steps(kit, square(dice.share()));
    const double miss = (pitch - gentlestPlunge) * square(dice.share());
    const double dive = pitch - (dice.chance(fullPlungeOdds) ? 0.0 : miss);
    const double pullG = kit.highestPullG(0.5 * pi) - dice.within(plungeSpareG);
    return steps.dive(dive, pullG, dice.chance(wallOdds));
}

} // namespace

bool tryFirstDrop(MoveKit& kit) {
    kit.role = Role::Slow;
    const double steepestDeg = kit.course().layout.steepestDropDeg;
    const double pitch = radians(steepestDeg);
    const bool plunges = kit.course().layout.plunges() && kit.dice.chance(plungeOdds);
    if (!(plunges ? tryPlunge(kit, pitch)
                  : UprightSteps(kit).drop(std::min(pitch, 0.5 * pi), kit.choice.turning))) {
        return false;
    }
    return kit.candidate.log().steepestDive() < pitch + steepnessTolerance ||
           kit.candidate.reject(Rejection::Shape);
}

} // namespace camelback
