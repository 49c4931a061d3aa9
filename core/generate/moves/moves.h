#pragma once

#include "core/generate/moves/move_kit.h"

namespace camelback {

/// Draws a move and runs it. A move leads from one valley to the next in a few segments: a pull up,
/// a top, and a pull out. Only its forces and rolls are drawn; what shape they make is for the
/// integration to show. Returns whether the candidate lives.
bool tryMove(Candidate& candidate, const MoveChoice& choice, Dice& dice);

/// The families that `tryMove` draws from, by the kind chosen.
bool tryFirstDrop(MoveKit& kit);
bool tryHill(MoveKit& kit);
bool tryTurn(MoveKit& kit);
bool tryTopHat(MoveKit& kit);
bool tryInversion(MoveKit& kit);
bool tryDrive(MoveKit& kit);

} // namespace camelback
