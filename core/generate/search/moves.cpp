#include "core/generate/search/moves.h"

namespace camelback {
namespace {

/// A move that ends climbing more steeply than this has overshot its valley.
constexpr double latestValleySine = 0.2;

/// Only a move that comes about this far round can meet itself.
constexpr double selfMeetingTurn = 1.2 * pi;

} // namespace

bool flyMove(Flight& flight, const MoveOdds& odds, Random& random) {
    const bool turning = random.chance(odds.turning);
    const bool inverting = !odds.firstDrop && random.chance(odds.inverting);
    const bool flown = inverting
                           ? flyInversion(flight, random)
                           : (odds.firstDrop ? flyFirstDrop : flyHill)(flight, turning, random);
    if (!flown) {
        return false;
    }
    if (flight.motion().pose.frame.front.y > latestValleySine) {
        return flight.reject(Rejection::Shape);
    }
    return (!inverting && flight.log().turnedEitherWay < selfMeetingTurn) || flight.clearsItself();
}

} // namespace camelback
