#pragma once

#include "core/generate/search/candidate.h"

namespace camelback {

/// What a move turned out to be, so that the ride does not repeat itself.
enum class MoveShape {
    Drop,
    CurvedDrop,
    Camelback,
    Hop,
    Twist,
    HighTurn,
    LowTurn,
    Loop,
    Reversal,
    Roll,
};
constexpr std::size_t moveShapeCount = static_cast<std::size_t>(MoveShape::Roll) + 1;

/// All that matters of a ride so far in judging how it goes on.
struct RideSoFar {
    int moves = 0;
    int inversions = 0;
    double duration = 0.0;
    double turningTime = 0.0;
    double score = 0.0; ///< By the designer's weights.
    double style = 0.0; ///< By what makes any layout look designed; mostly penalties.
    MoveShape last = MoveShape::Drop;
    std::array<int, moveShapeCount> seen{};
    std::array<double, 2> recentCrests{1e9, 1e9};
    PlanBox extent; ///< Along and across the way that the gap starts.

    /// Whether the next move is the one over the top of the lift.
    bool awaitsFirstDrop(const Course& course) const {
        return moves == 0 && course.gap.opening == Opening::FirstDrop;
    }
};

RideSoFar startingTally(const Course& course);

/// `soFar` with one more move.
RideSoFar tallyAfter(RideSoFar soFar, const Course& course, const CandidateLog& log,
                 std::span<const Chord> chords);

} // namespace camelback
