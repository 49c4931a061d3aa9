#pragma once

#include <cstddef>
#include <vector>

namespace camelback {

/// Consecutive samples that all go beyond some bound.
struct ExcessRun {
    std::size_t first = 0;
    std::size_t last = 0;
    std::size_t worst = 0;
    double excess = 0.0; ///< At the worst.
};

/// Each run of indices below `count` for which `excessAt(index)` is positive. The indices are tried
/// in order. A run carries on across up to `gap` indices that are not in excess.
template <typename Excess>
std::vector<ExcessRun> runsInExcess(std::size_t count, Excess&& excessAt, std::size_t gap = 0) {
    std::vector<ExcessRun> runs;
    for (std::size_t index = 0; index < count; ++index) {
        const double excess = excessAt(index);
        if (excess <= 0.0) {
            continue;
        }
        if (runs.empty() || index > runs.back().last + 1 + gap) {
            runs.push_back({index, index, index, excess});
        }
        ExcessRun& run = runs.back();
        run.last = index;
        if (excess > run.excess) {
            run.worst = index;
            run.excess = excess;
        }
    }
    return runs;
}

} // namespace camelback
