#include "core/safety/limits.h"

#include <cmath>

namespace camelback {

double LimitCurve::allowedFor(double seconds) const {
    if (seconds <= points.front().seconds) {
        return points.front().g;
    }
    for (std::size_t i = 1; i < points.size(); ++i) {
        const LimitPoint& from = points[i - 1];
        const LimitPoint& to = points[i];
        if (seconds <= to.seconds) {
            return std::lerp(from.g, to.g, (seconds - from.seconds) / (to.seconds - from.seconds));
        }
    }
    return points.back().g;
}

} // namespace camelback
