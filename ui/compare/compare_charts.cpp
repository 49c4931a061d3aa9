#include "ui/compare/compare_charts.h"

#include "ui/widgets/conversions.h"

namespace camelback {
namespace {

constexpr double ghostHalfGauge = 0.6;
constexpr double ghostTieSpacing = 1.5;

void addGhost(const ComparedRide& compared, Overlay& overlay) {
    const Ride& ride = compared.series->ride();
    const Colour colour = toColour(faded(compared.colour, 0.8));
    OverlayLine left{.colour = colour};
    OverlayLine right{.colour = colour};
    for (const Pose& pose : ride.path().poses({0.0, ride.path().length()}, ghostTieSpacing)) {
        const Vec3 middle = pose.position + ride.train.railOffset() * pose.frame.up;
        left.points.push_back(middle - ghostHalfGauge * pose.frame.right());
        right.points.push_back(middle + ghostHalfGauge * pose.frame.right());
        overlay.lines.push_back({{left.points.back(), right.points.back()}, colour, 1.0F});
    }
    overlay.lines.push_back(std::move(left));
    overlay.lines.push_back(std::move(right));
}

} // namespace

Chart overlaidChart(std::span<const ComparedRide> rides, const std::set<std::size_t>& picked,
                    Channel channel, const Abscissa& abscissa) {
    if (rides.empty()) {
        return {};
    }
    Chart chart;
    ChartPane pane{.x = {.unit = toQString(abscissa.display().symbol)},
                   .left = axisFor(infoOf(channel), abscissa.units)};
    pane.left.colour = QColor();
    for (std::size_t index = 0; index < rides.size(); ++index) {
        const ComparedRide& ride = rides[index];
        const bool standsBack = !picked.empty() && !picked.contains(index);
        ChartLine line{.points = ride.series->line(channel, abscissa),
                       .colour = standsBack ? faded(ride.colour, 0.3) : ride.colour,
                       .width = standsBack ? 1.0 : 1.5};
        pane.x.covers.to = std::max(pane.x.covers.to, line.points.back().x());
        pane.lines.insert(standsBack ? pane.lines.begin() : pane.lines.end(), std::move(line));
        chart.legend.push_back({toQString(ride.summary.name).simplified(), ride.colour});
    }
    chart.panes.push_back(std::move(pane));
    return chart;
}

Overlay ghostsOf(std::span<const ComparedRide> rides) {
    Overlay overlay;
    for (const ComparedRide& ride : rides) {
        if (ride.isGhost) {
            addGhost(ride, overlay);
        }
    }
    return overlay;
}

} // namespace camelback
