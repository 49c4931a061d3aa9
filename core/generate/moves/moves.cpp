#include "core/generate/moves/moves.h"

namespace camelback {

namespace {

/// A move that ends climbing more steeply than this has overshot its valley.
constexpr double latestValleySine = 0.2;
/// Only a move that comes about this far round can meet itself.
constexpr double selfMeetingTurn = 1.2 * pi;

bool tryFamily(Candidate& candidate, const MoveChoice& choice, Dice& dice) {
    const bool inverts = infoOf(choice.kind).inversions > 0;
    MoveKit kit(candidate, dice, choice, inverts ? Role::Inverting : Role::Ordinary);
    if (inverts) {
        return tryInversion(kit);
    }
    if (isDrive(choice.kind)) {
        return tryDrive(kit);
    }
    switch (choice.kind) {
    case ElementKind::FirstDrop:
        return tryFirstDrop(kit);
    case ElementKind::OverbankedTurn:
    case ElementKind::Hammerhead:
    case ElementKind::WaveTurn:
    case ElementKind::Helix:
        return tryTurn(kit);
    case ElementKind::TopHat:
        return tryTopHat(kit);
    default:
        return tryHill(kit);
    }
}

} // namespace

bool tryMove(Candidate& candidate, const MoveChoice& choice, Dice& dice) {
    if (!tryFamily(candidate, choice, dice)) {
        return false;
    }
    if (candidate.motion().pose.frame.front.y > latestValleySine) {
        return candidate.reject(Rejection::Shape);
    }
    const CandidateLog& log = candidate.log();
    return (log.inversions() == 0 && log.turnedEitherWay < selfMeetingTurn) ||
           candidate.clearsItself();
}

} // namespace camelback
