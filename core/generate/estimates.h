#pragma once

#include "core/generate/brief.h"

namespace camelback {

// What an ordinary ride to the brief would be like, known before any search. Heads are in metres
// above the floor.

/// An inversion needs about this much head, at the least.
constexpr double headForAnInversion = 11.0;

double startingHead(const Brief& brief);
/// What the train should have left when it comes to the brakes.
double comfortableEndHead(const Brief& brief);
/// The lap's length that is not free ride, for a train with that head.
double poweredLength(const Brief& brief, double head);
/// The longest lap after which the cold train, starting with `head` and given no more, still has
/// `endHead`.
double longestLap(const Brief& brief, double head, double endHead);
/// A lap with room for a drop, a turn round, the inversions and the brakes.
double shortestLap(const Brief& brief);

} // namespace camelback
