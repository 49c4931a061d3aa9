#include "core/operations/operations.h"
#include "ui/analysis/finding_colours.h"
#include "ui/analysis/plots/line_styles.h"
#include "ui/drawings/track_drawing.h"
#include "ui/tools/marks.h"
#include "ui/widgets/conversions.h"

namespace camelback {
namespace {

/// The forces' pane is this much taller than the others, since it is what rides are judged by.
constexpr double forcePaneShare = 1.7;

/// The levels at which a channel becomes a finding, however briefly it is held.
std::vector<ChartLevel> levelsFor(Channel channel, const SafetySettings& settings) {
    const QColor error = toQColor(errorColour);
    const QColor warning = toQColor(warningColour);
    const auto eitherWay = [&](double advised, double limit) {
        return std::vector<ChartLevel>{
            {advised, warning}, {-advised, warning}, {limit, error}, {-limit, error}};
    };
    switch (channel) {
    case Channel::Vertical:
        return {{settings.limits.intoSeat.peak(), error},
                {-settings.limits.outOfSeat.peak(), error}};
    case Channel::RollRate:
        return eitherWay(settings.rollRateAdvisedDps, settings.rollRateLimitDps);
    case Channel::Jerk:
        return eitherWay(settings.onsetAdvisedGps, settings.onsetLimitGps);
    default:
        return {};
    }
}

class ForceChartBuilder {
public:
    ForceChartBuilder(const ChartSources& sources, const Abscissa& abscissa)
        : m_sources(sources), m_abscissa(abscissa) {
        if (sources.seats.empty()) {
            m_abscissa.kind = Abscissa::Kind::Time;
        }
    }

    Chart build(const Channels& channels, Lanes lanes) && {
        Channels drawn = channels;
        std::erase_if(drawn, [this](Channel channel) {
            return m_sources.seats.empty() && infoOf(channel).force == nullptr;
        });
        const std::map<Channel, ChannelPlace> places = channelPlaces(drawn, lanes);
        for (const ChannelInfo& info : channelInfos) {
            if (const auto place = places.find(info.channel); place != places.end()) {
                place->second.pane < m_chart.panes.size() ? joinPane(info) : openPane(info, lanes);
                addLines(info, place->second.axis);
                m_chart.legend.push_back({info.label, info.colour});
            }
        }
        addSourcesToLegend(m_sources, m_chart);
        if (!m_sources.seats.empty()) {
            addZoneBands();
            addBlockBands();
            addPinBands();
        }
        addFindingBands();
        return std::move(m_chart);
    }

private:
    const SeatSeries& leader() const { return m_sources.seats.front(); }

    double xAt(double time) const {
        return m_sources.seats.empty() ? time : leader().xAt(time, m_abscissa);
    }

    Range rideTimes() const {
        if (m_sources.seats.empty()) {
            const Range times = m_sources.recording->filteredForces.times();
            return {times.from + m_sources.recording->shift, times.to + m_sources.recording->shift};
        }
        return {0.0, leader().ride().duration()};
    }

    void openPane(const ChannelInfo& info, Lanes lanes) {
        const bool tall =
            lanes == Lanes::Shared ? info.force != nullptr : info.channel == Channel::Vertical;
        m_chart.panes.push_back({.x = {.unit = toQString(m_abscissa.display().symbol),
                                       .covers = {xAt(rideTimes().from), xAt(rideTimes().to)}},
                                 .left = axisFor(info, m_abscissa.units),
                                 .levels = levelsFor(info.channel, *m_sources.settings),
                                 .share = tall ? forcePaneShare : 1.0});
    }

    void joinPane(const ChannelInfo& info) {
        ChartPane& pane = m_chart.panes.back();
        if (info.force != nullptr) {
            pane.left.name = "Force";
            pane.left.colour = QColor();
        } else {
            pane.right = axisFor(info, m_abscissa.units);
        }
    }

    /// Each line goes under those before it, so that the first channel's leading seat is on top.
    void addLines(const ChannelInfo& info, Side side) {
        std::vector<ChartLine>& lines = m_chart.panes.back().lines;
        const bool isShape = info.channel == Channel::Height || info.channel == Channel::Bank;
        for (const SeatSeries& series :
             m_sources.seats.first(isShape ? 1 : m_sources.seats.size())) {
            ChartLine line = seatLine(m_sources, series, info.colour);
            line.points = series.line(info.channel, m_abscissa);
            line.axis = side;
            line.filled = info.channel == Channel::Height;
            line.width = line.filled ? 1.0 : line.width;
            lines.insert(lines.begin(), std::move(line));
        }
        if (m_sources.recording != nullptr && info.force != nullptr) {
            ChartLine line = recordingLine(info.colour);
            line.points = recordedPoints(info.force);
            lines.insert(lines.begin(), std::move(line));
        }
    }

    QList<QPointF> recordedPoints(ForceAxis axis) const {
        const ForceTrace& trace = m_sources.recording->filteredForces;
        const Range shown = rideTimes();
        std::vector<double> xs;
        std::vector<double> ys;
        for (std::size_t index = 0; index < trace.forces.size(); ++index) {
            const double time = trace.timeAt(index) + m_sources.recording->shift;
            if (shown.contains(time)) {
                xs.push_back(xAt(time));
                ys.push_back(trace.forces[index].*axis);
            }
        }
        return thinnedLine(xs, ys);
    }

    void addZoneBands() {
        const std::vector<TrainState>& states = leader().ride().states;
        const auto xOf = [&](auto state) {
            return xAt(static_cast<double>(state - states.begin()) * rideStep);
        };
        for (auto first = states.begin(); first != states.end();) {
            const auto end = std::find_if(first, states.end(), [&](const TrainState& state) {
                return state.drive != first->drive;
            });
            if (first->drive) {
                m_chart.bands.push_back({.span = {xOf(first), xOf(end)},
                                         .colour = zoneColour(*first->drive),
                                         .label = captionOf(nameOf(zoneKindNames, *first->drive))});
            }
            first = end;
        }
    }

    void addBlockBands() {
        const Operations* operations = m_sources.operations;
        if (operations == nullptr || operations->blocks.size() < 2) {
            return;
        }
        const auto xOfStart = [&](std::size_t index) {
            return xAt(index < operations->blocks.size()
                           ? leader().timeAtPlace(operations->blocks[index].span.from)
                           : leader().ride().duration());
        };
        for (std::size_t index = 0; index < operations->blocks.size(); ++index) {
            m_chart.bands.push_back({{xOfStart(index), xOfStart(index + 1)},
                                     toQColor(blockMark(index)),
                                     BandStyle::Ruled,
                                     QString("Block %1").arg(index + 1)});
        }
    }

    void addPinBands() {
        for (const Range& pin : m_sources.pins) {
            if (const std::optional<Range> span = leader().xOver(pin, m_abscissa)) {
                m_chart.bands.push_back({*span, toQColor(pinnedMark), BandStyle::Marked, "Pinned"});
            }
        }
    }

    void addFindingBands() {
        const auto mark = [&](Range span, const Finding& finding, BandStyle style) {
            m_chart.bands.push_back({span, toQColor(colourOf(finding.severity)), style});
        };
        if (m_sources.findings != nullptr && !m_sources.seats.empty()) {
            for (const Finding& finding : *m_sources.findings) {
                if (const std::optional<Range> span = leader().xOver(finding.span, m_abscissa)) {
                    mark(*span, finding, BandStyle::Marked);
                }
            }
        }
        if (const ShownRecording* recording = m_sources.recording) {
            for (const Finding& finding : recording->findings) {
                if (rideTimes().contains(finding.place + recording->shift)) {
                    mark({xAt(finding.span.from + recording->shift),
                          xAt(finding.span.to + recording->shift)},
                         finding, BandStyle::Wash);
                }
            }
        }
    }

    const ChartSources& m_sources;
    Abscissa m_abscissa;
    Chart m_chart;
};

} // namespace

std::map<Channel, ChannelPlace> channelPlaces(const Channels& channels, Lanes lanes) {
    std::map<Channel, ChannelPlace> places;
    std::optional<Lane> lane;
    std::size_t panes = 0;
    for (const ChannelInfo& info : channelInfos) {
        if (channels.contains(info.channel)) {
            const bool joins =
                std::exchange(lane, info.lane) == info.lane && lanes == Lanes::Shared;
            panes += joins ? 0 : 1;
            places[info.channel] = {panes - 1,
                                    joins && info.force == nullptr ? Side::Right : Side::Left};
        }
    }
    return places;
}

Chart forceChart(const ChartSources& sources, const Channels& channels, const Abscissa& abscissa,
                 Lanes lanes) {
    if (sources.seats.empty() && sources.recording == nullptr) {
        return {};
    }
    return ForceChartBuilder(sources, abscissa).build(channels, lanes);
}

} // namespace camelback
