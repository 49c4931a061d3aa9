#pragma once

#include "core/generate/search/flight.h"
#include "core/generate/search/moves.h"

namespace camelback {

/// What a move turned out to be, so that the ride does not repeat itself.
enum class Character {
    Drop,
    CurvedDrop,
    Camelback,
    Hop,
    Twist,
    HighTurn,
    LowTurn,
    Loop,
    Reversal,
    Roll
};
constexpr std::size_t characterCount = static_cast<std::size_t>(Character::Roll) + 1;

/// All that matters of a ride so far in judging how it goes on.
struct Tally {
    int moves = 0;
    int inversions = 0;
    double duration = 0.0;
    double turningTime = 0.0;
    double score = 0.0; ///< By the designer's weights.
    double style = 0.0; ///< By what makes any layout look designed; mostly penalties.
    Character last = Character::Drop;
    std::array<int, characterCount> seen{};
    std::array<double, 2> recentCrests{1e9, 1e9};
    PlanBox extent; ///< Along and across the way that the gap starts.
};

Tally startingTally(const Course& course);

/// `tally` with one more move.
Tally tallyAfter(Tally tally, const Course& course, const FlightLog& log,
                 std::span<const Chord> chords);

/// How good the ride so far is. Rides are compared at equal `length`, so that neither a slow one
/// nor a long one wins just by having had more time to score.
double merit(const Course& course, const Tally& tally, double length);

/// How much harder the ride has made it to finish: for want of energy, room, length or inversions.
double trouble(const Course& course, const Tally& tally, const Motion& motion);

/// What to draw next, given what the ride has had.
MoveOdds oddsFor(const Course& course, const Tally& tally, const Motion& motion);

} // namespace camelback
