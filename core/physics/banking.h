#pragma once

#include "core/math/ramp.h"
#include "core/physics/train.h"
#include "core/track/track.h"

#include <optional>

namespace camelback {

/// How a track without a roll of its own is banked.
struct BankingSettings {
    /// Metres ahead of the rider at which the felt force is read, against speed.
    Ramp lookAhead{{{0.0, 0.0}, {40.0, 2.0}}};
    double rollRateLimitDps = 120.0;
    /// Seconds over which a change of bank is eased; longer is calmer, and leaves more lateral g.
    double smoothing = 0.15;

    bool operator==(const BankingSettings&) const = default;
};

/// The track rolled about its heartline to follow the felt force, over `span` or all the way.
/// It stays upright in zones and over airtime hills, goes through inversions, and keeps within the
/// roll-rate limit in every row. On a circuit `span` may run past the end of the lap.
Track bankAutomatically(const Track& track, const Train& train, const BankingSettings& settings,
                        std::optional<Range> span = std::nullopt);

} // namespace camelback
