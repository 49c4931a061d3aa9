#pragma once

#include "core/math/scalar.h"
#include "core/track/element_kind.h"

#include <vector>

namespace camelback {

struct Ride;

/// A name for a stretch of the track. Elements are never stored, so they cannot go stale.
struct RideElement {
    ElementKind kind = ElementKind::Hill;
    /// Metres along the heartline. On a circuit `span.to` may pass the lap's length and wrap.
    Range span;
    /// 1 if it turns or rolls to the right, -1 to the left, and 0 if it does neither.
    int side = 0;
    double top = 0.0; ///< The distance of its highest point, within `span`.

    bool operator==(const RideElement&) const = default;
};

/// The elements of any track, in riding order, as far as the train gets. The first lift, the final
/// brakes and featureless track are left out.
std::vector<RideElement> elementsOf(const Ride& ride);

/// How many of `wanted`, from the first, appear among `elements` in that order.
std::size_t matchedInOrder(std::span<const RideElement> elements,
                           std::span<const ElementKind> wanted);

} // namespace camelback
