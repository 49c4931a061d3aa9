#pragma once

#include "core/math/scalar.h"

namespace camelback {

// The ranges that each kind of inversion draws its numbers from.

/// A whole roll over a hill.
struct RollRecipe {
    Range riseSpeed; ///< Upward, as the roll begins.
    Range topG;
    Range easeTime;
    /// How much of gravity's pull is left to be felt sideways, which keeps the roll low.
    Range lateralShare;
};

constexpr RollRecipe corkscrew{{1.0, 10.0}, {0.55, 1.7}, {0.7, 1.4}, {0.0, 0.55}};
constexpr RollRecipe zeroGRoll{{6.0, 14.0}, {-0.15, 0.3}, {0.8, 1.4}, {0.0, 0.1}};
constexpr RollRecipe stall{{11.0, 22.0}, {-0.05, 0.3}, {0.8, 1.4}, {0.0, 0.0}};
constexpr RollRecipe freeRoll{{2.0, 20.0}, {-0.15, 2.0}, {0.7, 1.5}, {0.0, 0.5}};
constexpr Range stallTime{0.0, 0.7};
/// More than the definition asks, as the whole train hangs for less long than the point mass.
constexpr double leastHangTime = 1.1;

/// Half a loop up and a roll out, or a roll in and half a loop down. Angles are pitched through.
struct HalfLoopRecipe {
    Range rollFromDeg;
    Range rollingG;
};

constexpr HalfLoopRecipe immelmann{{90, 145}, {0.3, 1.5}};
constexpr HalfLoopRecipe diveLoop{{15, 50}, {0.2, 1.3}};
constexpr HalfLoopRecipe cobraIn{{80, 125}, {0.8, 2.0}};
constexpr HalfLoopRecipe cobraOut{{2, 30}, {0.6, 1.9}};
constexpr HalfLoopRecipe batwingIn{{16, 42}, {0.9, 2.1}};
constexpr HalfLoopRecipe batwingOut{{70, 120}, {0.8, 2.0}};
constexpr HalfLoopRecipe freeRollOut{{70, 165}, {0.0, 2.0}};
constexpr HalfLoopRecipe freeRollIn{{10, 75}, {0.0, 2.0}};
constexpr Range mirroredHeadingDeg{58.0, 122.0};
constexpr Range leaveBankMiss{radians(-25.0), radians(25.0)};

constexpr Range loopEaseFromDeg{12.0, 55.0};
constexpr Range loopRollFromDeg{25.0, 70.0};
constexpr Range loopEaseTime{0.9, 1.7};
/// A loop rolls as it climbs and as it falls, just enough to come down beside its entry; more makes
/// an inclined one.
constexpr Range loopRollDeg{15.0, 32.0};
constexpr Range freeLoopRollDeg{25.0, 70.0};
constexpr Range loopLateralG{-0.25, 0.25};

constexpr Range heartlineHeightShare{0.12, 0.7};
constexpr Range heartlineRollShare{0.6, 0.88};

} // namespace camelback
