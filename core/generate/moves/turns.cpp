#include "core/generate/moves/moves.h"
#include "core/generate/moves/upright_steps.h"

namespace camelback {

namespace {

/// A turn over one banked top.
struct TurnRecipe {
    Range heightShare; ///< Of the train's kinetic head.
    Range topG;
    Range topBankDeg;
    Range pullBankShare;
    Range exitBankShare; ///< Negative for a bank the other way.
    double steepestDeg = 0.0;
};

constexpr TurnRecipe overbankedTurn{{0.35, 0.75}, {1.1, 2.6}, {100, 118}, {0.4, 1.0}, {0.2, 1.0}, 44};
constexpr TurnRecipe hammerhead{{0.6, 0.85}, {1.2, 2.4}, {80, 105}, {0.0, 0.9}, {-1.0, -0.4}, 54};
constexpr TurnRecipe waveTurn{{0.2, 0.55}, {-0.3, 0.25}, {82, 100}, {0.8, 1.0}, {0.7, 1.0}, 40};

constexpr Range helixG{2.1, 3.1};
constexpr Range helixPitch{radians(4.0), radians(12.0)};
constexpr Range risingHelixTurn{radians(190.0), radians(430.0)};
constexpr Range helixTopUpwardG{0.35, 0.8};
/// A helix that starts at least this high above the floor may wind down from there.
constexpr double leastFallingHelix = 7.0;

bool tryBankedTop(MoveKit& kit, const TurnRecipe& recipe) {
    Dice& dice = kit.dice;
    UprightSteps steps(kit);
    const double steepest = radians(recipe.steepestDeg);
    steps.planTop(kit.motion().kineticHead() * (1.0 - dice.within(recipe.heightShare)), steepest);
    BankedForce top{std::min(dice.within(recipe.topG), kit.highestPullG(0.0))};
    top.verticalG = std::max(top.verticalG, kit.lowestCrestG(steps.crestHead(), 0.0));
    top.bank = kit.side * radians(dice.within(recipe.topBankDeg));
    if (!steps.climb(top, dice.within(recipe.pullBankShare), steepest)) {
        return false;
    }
    BankedForce exit{kit.drawPullG(steepest)};
    exit.bank = steps.drawPullBank(exit.verticalG) * dice.within(recipe.exitBankShare);
    return steps.descend(steps.segmentTo(top), top, exit, kit.drawValleyHeight(0.0));
}

BankedForce turningWith(double verticalG, double upwardG, double side) {
    return {verticalG, side * std::acos(std::min(upwardG / verticalG, 1.0))};
}

bool tryHelix(MoveKit& kit) {
    Dice& dice = kit.dice;
    UprightSteps steps(kit);
    const double pitch = dice.within(helixPitch);
    steps.planDrop(0.6 * kit.motion().kineticHead(), pitch);
    steps.holdForces();
    const double verticalG = std::min(dice.within(helixG), kit.highestPullG(0.0));
    const BankedForce coil = turningWith(verticalG, std::cos(pitch), kit.side);
    const BankedForce top = turningWith(verticalG, dice.within(helixTopUpwardG), kit.side);
    const BankedForce exit = steps.drawExit(true);
    const double valley = kit.drawValleyHeight(0.0);
    if (dice.chance(0.5) && kit.heightNow() > leastFallingHelix) {
        return kit.run(steps.segmentTo(top),
                       {HoldUntil::Kind::Falling, -std::sin(pitch), steps.lagBetween(top, coil)}) &&
               kit.run(steps.segmentTo(coil), {HoldUntil::Kind::Turned, risingHelixTurn.from}) &&
               steps.descend(kit.hold(), coil, exit, valley);
    }
    const BankedForce now = kit.forceNow();
    const BankedForce pull = turningWith(verticalG, leastUpwardG, kit.side);
    const bool pullsAlready = now.upwardG() > 1.2;
    return kit.run(pullsAlready ? kit.hold() : steps.segmentTo(pull),
                   {HoldUntil::Kind::Rising, std::sin(pitch),
                    steps.lagBetween(pullsAlready ? now : pull, coil)}) &&
           kit.run(steps.segmentTo(coil), {HoldUntil::Kind::Turned, dice.within(risingHelixTurn)}) &&
           steps.descend(steps.segmentTo(top), top, exit, valley);
}

} // namespace

bool tryTurn(MoveKit& kit) {
    switch (kit.choice.kind) {
    case ElementKind::OverbankedTurn:
        return tryBankedTop(kit, overbankedTurn);
    case ElementKind::Hammerhead:
        return tryBankedTop(kit, hammerhead);
    case ElementKind::WaveTurn:
        return tryBankedTop(kit, waveTurn);
    default:
        return tryHelix(kit);
    }
}

} // namespace camelback
