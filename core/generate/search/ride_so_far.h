#pragma once

#include "core/generate/moves/move_kit.h"

namespace camelback {

/// What a move turned out to be, whatever it was drawn as.
struct MoveOutcome {
    ElementKind kind = ElementKind::Hill;
    bool tall = false;     ///< Its top uses much of the train's energy.
    bool straight = false; ///< In plan.
    /// How far it is from being the next wanted element; up to 1 it is that element.
    double wantedMiss = std::numeric_limits<double>::max();

    bool isWanted() const { return wantedMiss <= 1.0; }
    bool isAirtimeHill() const {
        return kind == ElementKind::Camelback || kind == ElementKind::SpeedHill;
    }
};

/// All that matters of a ride so far in judging how it goes on.
struct RideSoFar {
    int moves = 0;
    int inversions = 0;
    int spareInversions = 0; ///< Still to come, beyond those of the wanted elements.
    std::size_t wanted = 0;  ///< How many of the wanted elements it has had.
    double duration = 0.0;   ///< Of coasting.
    double turningTime = 0.0;
    double score = 0.0; ///< By the designer's weights.
    double style = 0.0; ///< By what makes any layout look designed; mostly penalties.
    MoveOutcome last;
    std::array<std::uint8_t, elementKinds.size()> seen{};
    std::array<double, 2> recentCrests{1e9, 1e9};
    double lastValley = 0.0;
    double guideLead = 0.0;
    PlanBox extent;    ///< Along and across the gap's axis.
    PlanBox committed; ///< With the least that a turn from its end will add.

    /// Whether the next move is the one over the top of the lift.
    bool awaitsFirstDrop(const Course& course) const {
        return moves == 0 && course.gap.opening == Opening::FirstDrop;
    }
    /// Whether it has had all that the gap must hold.
    bool isComplete(const Course& course) const {
        return spareInversions == 0 && wanted == course.gap.wanted.size();
    }
    /// Null once it has had them all.
    const WantedElement* nextWanted(const Course& course) const {
        return wanted < course.gap.wanted.size() ? &course.gap.wanted[wanted] : nullptr;
    }
};

RideSoFar rideAtStart(const Course& course);

/// What the move in `log`, drawn as `drawn`, would be named.
MoveOutcome outcomeOf(const Course& course, const RideSoFar& soFar, ElementKind drawn,
                      const CandidateLog& log);

/// Whether the ride may have that move next: it is no forbidden kind, and no inversion too many.
bool isAllowed(const Course& course, const RideSoFar& soFar, const MoveOutcome& outcome,
               const CandidateLog& log);

/// `soFar` with one more move, made in that passage.
RideSoFar rideAfter(RideSoFar soFar, const Course& course, Passage passage,
                    const MoveOutcome& outcome, const CandidateLog& log,
                    std::span<const Chord> chords);

} // namespace camelback
