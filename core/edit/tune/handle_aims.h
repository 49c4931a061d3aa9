#pragma once

#include "core/edit/refit/refit.h"

namespace camelback {

/// A change to one crest or valley.
struct HandleChange {
    double distance = 0.0; ///< The nearest to here is meant.
    double raise = 0.0;
    std::optional<double> verticalG; ///< What the middle row is to feel there.
};

/// Adds `share` of the change to `aims`. The designer's range gives way to it nearby, and the
/// safety limits do not. Throws `Error` if the track has no crest or valley.
void aimHandle(Aims& aims, const Refit& refit, const HandleChange& change, double share);

} // namespace camelback
