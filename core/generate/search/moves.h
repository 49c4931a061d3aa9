#pragma once

#include "core/generate/search/flight.h"

namespace camelback {

/// What the ride needs next.
struct MoveOdds {
    double turning = 0.5;   ///< The chance that a move turns.
    double inverting = 0.0; ///< The chance that it goes upside down.
    bool firstDrop = false;
};

/// Draws a move at random and flies it. A move runs from one valley to the next in about three
/// segments: a pull up, a top, and a pull out. Only its forces and rolls are drawn; whether that
/// makes a camelback, an overbanked turn, a helix or a loop is for the integration to show.
/// Returns whether the candidate lives.
bool flyMove(Flight& flight, const MoveOdds& odds, Random& random);

/// The kinds of move that `flyMove` draws from.
bool flyFirstDrop(Flight& flight, bool turning, Random& random);
bool flyHill(Flight& flight, bool turning, Random& random);
bool flyInversion(Flight& flight, Random& random);

} // namespace camelback
