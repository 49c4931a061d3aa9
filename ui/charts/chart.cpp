#include "ui/charts/chart.h"

#include <limits>

namespace camelback {

QList<QPointF> thinnedLine(std::span<const double> xs, std::span<const double> ys) {
    if (xs.empty()) {
        return {};
    }
    constexpr double toleranceShare = 0.001;
    constexpr Range anySlope{std::numeric_limits<double>::lowest(),
                             std::numeric_limits<double>::max()};
    const auto [lowest, highest] = std::ranges::minmax(ys);
    const double tolerance = toleranceShare * (highest - lowest);

    QList<QPointF> kept{{xs.front(), ys.front()}};
    Range slopes = anySlope; // Those from the last kept point that pass near every point since.
    for (std::size_t index = 1; index < xs.size(); ++index) {
        const auto slopeTo = [&](double lift) {
            constexpr double shortestRun = 1e-9;
            return (ys[index] + lift - kept.back().y()) /
                   std::max(xs[index] - kept.back().x(), shortestRun);
        };
        if (!slopes.contains(slopeTo(0.0))) {
            kept.append({xs[index - 1], ys[index - 1]});
            slopes = anySlope;
        }
        slopes = {std::max(slopes.from, slopeTo(-tolerance)),
                  std::min(slopes.to, slopeTo(tolerance))};
    }
    kept.append({xs.back(), ys.back()});
    return kept;
}

} // namespace camelback
