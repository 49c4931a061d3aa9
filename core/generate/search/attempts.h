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

/// Calls `succeeds` until it does, or until the searches in `record` have used up their budget.
bool keepTrying(const SearchRecord& record, const std::function<bool(const Attempt&)>& succeeds);

} // namespace camelback
