#pragma once

#include "core/generate/acceptance.h"
#include "core/generate/search/attempts.h"

namespace camelback {

/// The attempts at a whole circuit, and what came of them.
struct CircuitSearch {
    std::optional<Layout> layout;
    SearchRecord record;
    bool placed = false; ///< Whether the station, lift and brakes found a place on the site.
    std::optional<Shortfall> shortfall; ///< The least, of rides that were otherwise sound.
    std::vector<Pose> nearest;          ///< The attempt that got farthest, from the station on.
};

/// The brief with the seed's own height, and with inversions enough for its list of elements.
Brief briefForSeed(Brief brief);

/// Lays bases and searches between their ends until a ride is accepted or the budget is spent.
CircuitSearch searchCircuit(const Brief& asked, long candidateBudget, const Progress& progress,
                            KeepRejected keepRejected = KeepRejected::No);

} // namespace camelback
