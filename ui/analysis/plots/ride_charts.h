#pragma once

#include "core/safety/safety_settings.h"
#include "ui/analysis/shown_recording.h"
#include "ui/charts/seat_series.h"

#include <map>

namespace camelback {

struct Operations;

/// What the charts of one ride are drawn from. It only points at things that outlive it.
struct ChartSources {
    /// The first leads: it sets the axis, and is drawn strongest. Empty without a ride.
    std::span<const SeatSeries> seats;
    const SafetySettings* settings = nullptr;
    const Findings* findings = nullptr;        ///< Null until checked.
    const ShownRecording* recording = nullptr; ///< Null without one.
    std::span<const Range> pins;
    const Operations* operations = nullptr; ///< For its blocks; null without.
};

enum class Lanes { Shared, OneEach };

/// Channels along the ride, over its zones and findings.
Chart forceChart(const ChartSources& sources, const Channels& channels, const Abscissa& abscissa,
                 Lanes lanes);

/// Where a channel is drawn in such a chart.
struct ChannelPlace {
    std::size_t pane = 0;
    Side axis = Side::Left;
};

/// The place of each of `channels` in the chart of a ride.
std::map<Channel, ChannelPlace> channelPlaces(const Channels& channels, Lanes lanes);

/// For each axis, how long each force is held, within its limit curves.
Chart durationChart(const ChartSources& sources);

/// Each pair of axes, within its ellipse.
Chart ellipseChart(const ChartSources& sources);

} // namespace camelback
