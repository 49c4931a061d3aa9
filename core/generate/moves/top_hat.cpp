#include "core/generate/moves/moves.h"
#include "core/generate/moves/plane_steps.h"

namespace camelback {
namespace {

constexpr Range towerPitch{radians(73.0), radians(86.0)};
/// With the first head only the least pitch can be had, and with the second any.
constexpr Range topHatHeads{42.0, 80.0};
constexpr double leastPitchLeeway = 0.05;
constexpr double towerDiveMargin = radians(1.0);
constexpr Range towerPullSpareG{0.0, 0.3};
constexpr Range topHatCrestShare{0.1, 0.3}; ///< Of the kinetic head.
/// With less head than this there is none for a straight tower.
constexpr double leastTowerHead = 45.0;

} // namespace

bool tryTopHat(MoveKit& kit) {
    Dice& dice = kit.dice;

    const double kinetic = kit.motion().kineticHead();
    const double leeway =
        std::clamp((kit.head - topHatHeads.from) / topHatHeads.size(), leastPitchLeeway, 1.0);
    PlaneSteps steps(kit, std::max(leeway, 0.5));
    const Range pitches{towerPitch.from, towerPitch.from + leeway * towerPitch.size()};
    const double climb = dice.within(pitches);
    const double dive = std::min(dice.within(pitches),
                                 radians(kit.course().layout.steepestDropDeg) - towerDiveMargin);
    const double pullG = kit.highestPullG(climb) - dice.within(towerPullSpareG);
    const double towerG = std::cos(climb);
    const bool hasTower = dice.chance(0.5) && kinetic > leastTowerHead;
    const bool hasWall = dice.chance(0.5) && kinetic > leastTowerHead;
    // The push is eased to about half over the top.
    const HoldUntil crest{HoldUntil::Kind::Crest,
                          speedFrom(kinetic * dice.within(topHatCrestShare)),
                          0.5 * steps.between(towerG, steps.pushG()).duration, 0.5 * steps.pushG()};
    return steps.steepen(pullG, hasTower ? towerG : steps.pushG(), climb) &&
           (!hasTower || kit.run(steps.between(pullG, towerG), crest)) &&
           steps.dive(dive, pullG, hasWall);
}

} // namespace camelback
