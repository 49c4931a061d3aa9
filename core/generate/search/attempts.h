#pragma once

#include "core/generate/search/search.h"

namespace camelback {

/// One try at filling a gap. Later ones care more for closing, and less for variety and exactness.
struct Attempt {
    int number = 0;
    double patience = 0.0; ///< From 0 to 1.

    /// The designer's effort, raised as patience grows.
    double effort(const LayoutSettings& layout) const {
        return layout.effort * (1.0 + 2.0 * patience);
    }
};

/// This many candidates take two cores about two seconds. A count, unlike a clock, gives the same
/// answer on every machine.
constexpr long usualCandidateBudget = 400'000;

/// Calls `isDone` until it is, or until the searches in `record` have used up their budget. A
/// smaller budget only ends the same attempts sooner.
bool keepTrying(const SearchRecord& record, const std::function<bool(const Attempt&)>& isDone,
                long candidateBudget = usualCandidateBudget);

} // namespace camelback
