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

constexpr TurnRecipe overbankedTurn{{0.35, 0.75}, {1.1, 2.6}, {100, 118},
                                    {0.4, 1.0},   {0.2, 1.0}, 44};
constexpr TurnRecipe hammerhead{{0.6, 0.85}, {1.2, 2.4}, {80, 105}, {0.0, 0.9}, {-1.0, -0.4}, 54};
constexpr TurnRecipe waveTurn{{0.2, 0.55}, {-0.3, 0.25}, {82, 100}, {0.8, 1.0}, {0.7, 1.0}, 40};

constexpr Range helixG{1.9, 3.0};
constexpr Range lastCoilG{1.7, 3.0};
constexpr Range lastCoilPitch{radians(4.0), radians(14.0)};
constexpr Range helixPitch{radians(4.0), radians(12.0)};
constexpr Range helixTurn{radians(250.0), radians(480.0)};
/// The most g for each metre of kinetic head, and the share of the roll in which the pitch is
/// caught.
constexpr double tightestCoilG = 0.16;
constexpr Range coilingShare{0.6, 1.0};
constexpr Range helixTopUpwardG{0.35, 0.8};
/// A helix that starts at least this high above the floor may wind down from there.
constexpr double leastFallingHelix = 5.0;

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

/// Rolls into a steady bank, at which the track keeps that pitch and so winds round.
Segment drawCoil(MoveKit& kit, const UprightSteps& steps, double verticalG, double pitch) {
    Segment wind = steps.segmentTo(turningWith(verticalG, 1.0, kit.side));
    wind.to.coiled = 1.0;
    wind.to.guideSine = std::sin(pitch);
    wind.easeTime = kit.dice.within(coilingShare) * wind.duration;
    return wind;
}

double drawCoilG(MoveKit& kit, Range usual) {
    return std::max(std::min({kit.dice.within(usual), kit.highestPullG(0.0),
                              tightestCoilG * kit.motion().kineticHead()}),
                    1.05);
}

/// Winds up past the height of the brakes, from where only the landing can take it on.
bool tryCoilToBrakes(MoveKit& kit) {
    UprightSteps steps(kit);
    const double pitch = kit.dice.within(lastCoilPitch);
    steps.planDrop(0.7 * kit.motion().kineticHead(), pitch);
    steps.holdForces();
    const double brakes = kit.course().gap.goal.entry(kit.motion()).position.y;
    return kit.run(drawCoil(kit, steps, drawCoilG(kit, lastCoilG), pitch),
                   {HoldUntil::Kind::Height, brakes + 1.0}) &&
           kit.candidate.reject(Rejection::Outscored);
}

bool tryHelix(MoveKit& kit) {
    Dice& dice = kit.dice;
    UprightSteps steps(kit);
    const double pitch = dice.within(helixPitch);
    const bool falls = dice.chance(0.7) && kit.heightNow() > leastFallingHelix;
    steps.planDrop(0.6 * kit.motion().kineticHead(), pitch);
    steps.holdForces();
    const double verticalG = drawCoilG(kit, helixG);
    const Segment wind = drawCoil(kit, steps, verticalG, falls ? -pitch : pitch);
    const BankedForce exit = steps.drawExit(true);
    const double valley = kit.drawValleyHeight(0.0);
    const double turn = dice.within(helixTurn);
    const BankedForce top = turningWith(verticalG, dice.within(helixTopUpwardG), kit.side);
    if (!kit.run(wind, {HoldUntil::Kind::Turned, turn})) {
        return false;
    }
    if (falls) {
        return steps.pullOut(exit);
    }
    const BankedForce over =
        dice.chance(0.5) ? top : BankedForce{top.upwardG() + 0.3, 0.6 * top.bank};
    return steps.descend(steps.segmentTo(over), over, exit, valley);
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
        return kit.choice.toBrakes ? tryCoilToBrakes(kit) : tryHelix(kit);
    }
}

} // namespace camelback
