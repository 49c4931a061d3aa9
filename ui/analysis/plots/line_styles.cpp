#include "ui/analysis/plots/line_styles.h"

#include "ui/widgets/conversions.h"

namespace camelback {

ChartLine seatLine(const ChartSources& sources, const SeatSeries& series, const QColor& colour) {
    const Train& train = series.ride().train;
    const int row = series.seat().row;
    if (&series == &sources.seats.front()) {
        return {.colour = colour, .width = 1.6};
    }
    const bool isBack = row == seatIn(train, RowChoice::Back).row;
    const Qt::PenStyle behindFront = isBack ? Qt::DotLine : Qt::DashDotLine;
    return {.colour = colour, .width = 1.0, .style = row == 0 ? Qt::DashLine : behindFront};
}

ChartLine recordingLine(const QColor& colour) {
    const Colour grey = rgb(0x999999);
    return {.colour = toQColor(blend(toColour(colour), grey, 0.6)), .width = 1.0};
}

void addSourcesToLegend(const ChartSources& sources, Chart& chart) {
    const QColor plain = infoOf(Channel::Vertical).colour;
    if (sources.seats.size() > 1 || sources.recording != nullptr) {
        for (const SeatSeries& series : sources.seats) {
            chart.legend.push_back(
                {toQString(titleOf(series.seat())), plain, seatLine(sources, series, plain).style});
        }
    }
    if (sources.recording != nullptr) {
        chart.legend.push_back({sources.recording->name, recordingLine(plain).colour});
    }
}

} // namespace camelback
