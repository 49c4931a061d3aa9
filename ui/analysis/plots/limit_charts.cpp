#include "core/safety/limit_use.h"
#include "ui/analysis/finding_colours.h"
#include "ui/analysis/plots/line_styles.h"
#include "ui/widgets/conversions.h"

namespace camelback {
namespace {

/// Just past the last corner of the built-in curves.
constexpr double longestChartedHold = 15.0;

/// The three forces come first among the channels, in the order of `forceAxes`.
const ChannelInfo& infoOfAxis(std::size_t axis) {
    return channelInfos.at(axis);
}

ChartLine limitLine(QList<QPointF> points) {
    return {.points = std::move(points), .colour = toQColor(errorColour), .width = 1.3};
}

/// Adds the line that `pointsOf` makes of each seat's and the recording's filtered forces.
template <typename Points>
void addTraceLines(const ChartSources& sources, const QColor& colour, ChartPane& pane,
                   const Points& pointsOf) {
    if (sources.recording != nullptr) {
        pane.lines.push_back(recordingLine(colour));
        pane.lines.back().points = pointsOf(sources.recording->filteredForces);
    }
    for (const SeatSeries& series : sources.seats) {
        pane.lines.push_back(seatLine(sources, series, colour));
        pane.lines.back().points = pointsOf(series.filteredForces());
    }
}

Chart limitChartOf(const ChartSources& sources, std::vector<ChartPane> panes) {
    Chart chart{.layout = PaneLayout::SideBySide,
                .panes = std::move(panes),
                .legend = {{"Limit", toQColor(errorColour)}}};
    addSourcesToLegend(sources, chart);
    return chart;
}

/// Finely sampled, since a straight piece of the curve is bent on a logarithmic axis.
QList<QPointF> curvePoints(const DirectedLimit& limit) {
    constexpr double ratio = 1.02;
    QList<QPointF> points;
    for (double seconds = shortestEvent; seconds < ratio * longestChartedHold; seconds *= ratio) {
        points.append({seconds, limit.direction.sign * limit.curve->allowedFor(seconds)});
    }
    return points;
}

QList<QPointF> heldPoints(const ForceTrace& trace, const ForceDirection& way) {
    // Each level is held for any time up to its own, so the line is a flight of steps.
    std::vector<double> xs;
    std::vector<double> ys;
    double since = shortestEvent;
    for (const HeldForce& event : strongestHeld(trace, {way, 0.0, shortestEvent})) {
        xs.insert(xs.end(), {since, std::max(since, event.seconds)});
        ys.insert(ys.end(), 2, way.sign * event.g);
        since = xs.back() + trace.step;
    }
    if (!xs.empty()) {
        xs.push_back(since);
        ys.push_back(0.0);
    }
    return thinnedLine(xs, ys);
}

QList<QPointF> ellipsePoints(const DirectedLimits& limits, std::size_t across, std::size_t upward) {
    const auto scaled = [&](std::size_t axis, double share) {
        return share * limits[2 * axis + (share < 0.0 ? 1 : 0)].curve->peak();
    };
    constexpr int corners = 96;
    QList<QPointF> points;
    for (int corner = 0; corner <= corners; ++corner) {
        const double angle = 2.0 * pi * corner / corners;
        points.append({scaled(across, std::cos(angle)), scaled(upward, std::sin(angle))});
    }
    return points;
}

QList<QPointF> pairPoints(const ForceTrace& trace, ForceAxis across, ForceAxis upward) {
    constexpr double finestStepG = 0.04;
    QList<QPointF> points;
    for (const FeltForce& force : trace.forces) {
        const QPointF point(force.*across, force.*upward);
        if (points.isEmpty() || (point - points.back()).manhattanLength() > finestStepG) {
            points.append(point);
        }
    }
    return points;
}

} // namespace

Chart durationChart(const ChartSources& sources) {
    const DirectedLimits limits = directedLimits(*sources.settings);
    std::vector<ChartPane> panes;
    for (std::size_t axis = 0; axis < forceAxes.size(); ++axis) {
        const ChannelInfo& info = infoOfAxis(axis);
        ChartPane pane{.x = {QString("%1, held for").arg(info.label),
                             "s",
                             {shortestEvent, longestChartedHold},
                             {0.2, 0.5, 1.0, 2.0, 5.0, 10.0}},
                       .left = {.unit = "g"}};
        for (const DirectedLimit& limit : std::span(limits).subspan(2 * axis, 2)) {
            pane.lines.push_back(limitLine(curvePoints(limit)));
            addTraceLines(sources, info.colour, pane, [&](const ForceTrace& trace) {
                return heldPoints(trace, limit.direction);
            });
        }
        panes.push_back(std::move(pane));
    }
    return limitChartOf(sources, std::move(panes));
}

Chart ellipseChart(const ChartSources& sources) {
    const DirectedLimits limits = directedLimits(*sources.settings);
    constexpr std::array<std::array<std::size_t, 2>, 3> pairs{{{1, 0}, {2, 0}, {1, 2}}};
    std::vector<ChartPane> panes;
    for (const std::array<std::size_t, 2>& pair : pairs) {
        const ChannelInfo& across = infoOfAxis(pair[0]);
        const ChannelInfo& upward = infoOfAxis(pair[1]);
        ChartPane pane{.x = {across.label, "g"},
                       .left = {upward.label, "g"},
                       .lines = {limitLine(ellipsePoints(limits, pair[0], pair[1]))}};
        addTraceLines(sources, upward.colour, pane, [&](const ForceTrace& trace) {
            return pairPoints(trace, across.force, upward.force);
        });
        panes.push_back(std::move(pane));
    }
    return limitChartOf(sources, std::move(panes));
}

} // namespace camelback
