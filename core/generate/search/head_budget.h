#pragma once

#include "core/generate/search/motion.h"
#include "core/track/element_kind.h"

namespace camelback {

/// The mean share of a generated ride's head that is kinetic.
constexpr double ordinaryKineticShare = 0.72;

/// The metres of head that a block brake costs the cold train.
constexpr double blockBrakeWaste = 2.5;

/// The head that a lift or launch to `boostHead` must add to be worth having.
constexpr double leastBoostTo(double boostHead) {
    return std::min(4.0, 0.2 * boostHead);
}

/// About how long an element of that kind is, for a train with that head.
double usualLengthOf(ElementKind kind, double head);

/// The head left after `length` of ordinary ride above a floor, starting with `head` above it.
double headAfter(const Resistance& resistance, double head, double length);
/// The length of such ride after which `endHead` is left; `longestTrack` at most.
double lengthUntil(const Resistance& resistance, double head, double endHead);

} // namespace camelback
