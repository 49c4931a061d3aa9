#include "core/site/site.h"

namespace camelback {

Polygon boundaryOf(const Plot& plot) {
    if (!plot.outline.empty() || (plot.length <= 0.0 && plot.width <= 0.0)) {
        return plot.outline;
    }
    const auto halfOf = [](double side) {
        constexpr double unlimitedSide = 20'000.0;
        return 0.5 * (side > 0.0 ? side : unlimitedSide);
    };
    const Vec2 corner{halfOf(plot.length), halfOf(plot.width)};
    return cornersOf({-corner, corner});
}

} // namespace camelback
