#pragma once

#include "core/math/ramp.h"
#include "core/math/scalar.h"

namespace camelback {

/// A stretch of track designed by its forces, kept so that it can be edited again.
struct ForceSpan {
    Range span;
    Ramp verticalG; ///< Against seconds from the span's start, as are the next two.
    Ramp lateralG;
    Ramp rollRateDps;

    bool operator==(const ForceSpan&) const = default;
};

} // namespace camelback
