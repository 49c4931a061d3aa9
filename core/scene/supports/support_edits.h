#pragma once

#include "core/math/scalar.h"

#include <vector>

namespace camelback {

/// No two supports stand closer together than this along the track.
constexpr double leastSupportGap = 1.0;

/// What the designer has overruled in the automatic choice of supports. Places are distances along
/// the heartline, and go with the track when it is edited.
struct SupportEdits {
    std::vector<double> locked; ///< A support stands at each, in rising order.
    /// No support stands in these but a locked one. On a circuit one may pass the lap's length.
    std::vector<Range> cleared;

    bool empty() const { return locked.empty() && cleared.empty(); }
    bool isLocked(double distance) const;

    /// Adds a support, or keeps the one that is there.
    void lock(double distance);
    void unlock(double distance);
    /// Takes away the support at `distance`. Its `share` of the track stays clear, so that no other
    /// takes its place.
    void remove(double distance, Range share);

    bool operator==(const SupportEdits&) const = default;
};

} // namespace camelback
