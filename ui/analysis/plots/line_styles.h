#pragma once

#include "ui/analysis/plots/ride_charts.h"

namespace camelback {

/// A line without points for one of the seats. The leading one is solid; otherwise the front row is
/// dashed, the back row dotted and the middle row both.
ChartLine seatLine(const ChartSources& sources, const SeatSeries& series, const QColor& colour);
ChartLine recordingLine(const QColor& colour);

/// Says which line is which seat or recording, if there is more than one.
void addSourcesToLegend(const ChartSources& sources, Chart& chart);

} // namespace camelback
