#pragma once

#include "core/generate/search/motion.h"

namespace camelback {

/// The mean share of a generated ride's head that is kinetic.
constexpr double ordinaryKineticShare = 0.72;

/// The head left after `length` of ordinary ride above a floor, starting with `head` above it.
double headAfter(const Resistance& resistance, double head, double length);
/// The length of such ride after which `endHead` is left; `longestTrack` at most.
double lengthUntil(const Resistance& resistance, double head, double endHead);

} // namespace camelback
