#include "ui/analysis/plots/plots_panel.h"

#include "ui/analysis/inspection.h"
#include "ui/analysis/plots/channel_list.h"
#include "ui/analysis/plots/element_strip.h"
#include "ui/analysis/plots/plot_controls.h"
#include "ui/analysis/plots/plot_handles.h"
#include "ui/charts/chart_view.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/commands.h"
#include "ui/workbench/document.h"
#include "ui/workbench/playback.h"
#include "ui/workbench/workbench.h"

#include <QGridLayout>
#include <QSettings>

namespace camelback {
namespace {

QString channelSettingKey(const ChannelInfo& info) {
    return QString("plots/channels/%1").arg(info.key);
}

Channels rememberedChannels() {
    Channels channels;
    for (const ChannelInfo& info : channelInfos) {
        const bool usual = usualChannels().contains(info.channel);
        if (QSettings().value(channelSettingKey(info), usual).toBool()) {
            channels.insert(info.channel);
        }
    }
    return channels;
}

void rememberChannels(const Channels& channels) {
    QSettings settings;
    for (const ChannelInfo& info : channelInfos) {
        settings.setValue(channelSettingKey(info), channels.contains(info.channel));
    }
}

} // namespace

PlotsPanel::PlotsPanel(Inspection& inspection, QWidget* parent)
    : QWidget(parent), m_inspection(inspection), m_workbench(inspection.workbench()),
      m_controls(new PlotControls(inspection)), m_channels(new ChannelList(rememberedChannels())),
      m_view(new ChartView), m_elements(new ElementStrip(inspection, *m_view)),
      m_handles(new PlotHandles(m_workbench, *m_view)) {
    setObjectName("plots");
    m_view->setObjectName("plotView");
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_controls, 0, 0, 1, 2);
    layout->addWidget(m_elements, 1, 0);
    layout->addWidget(m_view, 2, 0);
    layout->addWidget(m_channels, 1, 1, 2, 1);
    layout->setRowStretch(2, 1);
    layout->setColumnStretch(0, 1);
    follow();
}

void PlotsPanel::follow() {
    Document& document = m_workbench.document();
    connect(&document, &Document::derivedChanged, this, [this, &document](Stage stage) {
        const std::shared_ptr<const Findings>& findings = document.derived().findings;
        if (stage == Stage::Ride) {
            invalidate();
        } else if (findings != m_drawnFindings && !m_stale) {
            redraw();
        }
    });
    connect(&m_workbench, &Workbench::rideReplaced, this,
            [this] { m_view->setZoom(std::nullopt); });
    connect(&m_workbench, &Workbench::unitsChanged, this, &PlotsPanel::invalidate);
    connect(&m_inspection, &Inspection::seatChanged, this, &PlotsPanel::invalidate);
    connect(&m_inspection, &Inspection::recordingChanged, this, &PlotsPanel::invalidate);
    connect(&m_inspection, &Inspection::selectionChanged, this, &PlotsPanel::showPointer);
    connect(&m_workbench.plotEditing(), &PlotEditing::changed, this, [this] {
        // In a drag the ride follows at once, and the marks with it.
        if (!m_stale && !m_workbench.document().inGesture()) {
            redraw();
        }
    });
    connect(&m_workbench.plotEditing(), &PlotEditing::curvesRequested, this,
            &PlotsPanel::showCurves);
    connect(m_controls, &PlotControls::changed, this, &PlotsPanel::invalidate);
    connect(m_channels, &ChannelList::changed, this, [this] {
        rememberChannels(m_channels->shown());
        invalidate();
    });

    connect(&m_workbench.playback(), &Playback::timeChanged, this, [this] {
        showPointer();
        if (m_view->pointer().cursor) {
            m_view->reveal(*m_view->pointer().cursor);
        }
    });
    connect(m_view, &ChartView::scrubbed, this,
            [this](double x) { m_workbench.playback().setTime(timeAtX(x)); });
    connect(m_view, &ChartView::selected, this, [this](std::optional<Range> span) {
        m_inspection.select(span && !m_seats.empty()
                                ? std::optional(Range{timeAtX(span->from), timeAtX(span->to)})
                                : std::nullopt);
    });
}

void PlotsPanel::save() {
    catchUp();
    askAndSave(m_workbench, "Save Plots", m_workbench.document().displayName() + " plots",
               chartFileFilter, [this](const QString& path) { m_view->save(path); });
}

void PlotsPanel::paintEvent(QPaintEvent* /*event*/) {
    if (m_stale) {
        // Widgets must not be shown or hidden while they are being painted.
        QMetaObject::invokeMethod(this, &PlotsPanel::catchUp, Qt::QueuedConnection);
    }
}

void PlotsPanel::invalidate() {
    m_stale = true;
    if (!visibleRegion().isEmpty()) {
        catchUp();
    }
}

void PlotsPanel::catchUp() {
    if (m_stale) {
        traceSeats();
        redraw();
    }
}

void PlotsPanel::traceSeats() {
    m_seats.clear();
    const Derived& derived = m_workbench.document().derived();
    if (!derived.ride) {
        return;
    }
    const auto add = [&](RowChoice row) {
        const Seat seat = SeatChoice{row, m_inspection.seat().place}.on(derived.ride->train);
        if (std::ranges::count(m_seats, seat, &SeatSeries::seat) == 0) {
            m_seats.emplace_back(derived, seat);
        }
    };
    add(m_inspection.seat().row);
    if (m_controls->overlaysRows()) {
        for (const Named<RowChoice>& row : rowChoiceNames) {
            add(row.value);
        }
    }
}

void PlotsPanel::redraw() {
    const Derived& derived = m_workbench.document().derived();
    const ChartSources sources{m_seats,
                               &derived.project.settings.safety,
                               derived.findings.get(),
                               m_inspection.recording(),
                               derived.project.pins,
                               derived.operations.get()};
    m_handles->refresh();
    const Channels edited = m_handles->curveChannels();
    const Channels channels = edited.empty() ? m_channels->shown() : edited;
    Chart chart;
    switch (m_controls->kind()) {
    case PlotKind::Forces:
        chart = forceChart(sources, channels, abscissa(), m_controls->lanes());
        break;
    case PlotKind::Duration:
        chart = durationChart(sources);
        break;
    case PlotKind::Ellipses:
        chart = ellipseChart(sources);
        break;
    }
    const bool takesHandles = m_controls->kind() == PlotKind::Forces && !m_seats.empty();
    m_handles->place(chart, {takesHandles ? &m_seats.front() : nullptr, abscissa(),
                             channelPlaces(channels, m_controls->lanes())});
    m_view->setChart(std::move(chart));
    m_handles->showHandles();
    const bool hasAxis = takesHandles && !m_view->chart().panes.empty();
    m_elements->setBlocks(hasAxis ? elementBlocksOf(derived.elements, m_seats.front(), abscissa())
                                  : std::vector<ElementBlock>());
    m_channels->setVisible(m_controls->kind() == PlotKind::Forces);
    m_channels->setRecording(sources.recording != nullptr ? sources.recording->name : QString());
    m_drawnFindings = derived.findings;
    m_stale = false;
    showPointer();
}

void PlotsPanel::showCurves() {
    bringForward(parentWidget());
    m_controls->setKind(PlotKind::Forces);
    m_stale = true;
    catchUp();
    m_view->setZoom(m_handles->curveView());
}

void PlotsPanel::showPointer() {
    const double time = m_workbench.playback().time();
    ChartPointer pointer;
    if (!m_seats.empty()) {
        const auto xAt = [&](double at) { return m_seats.front().xAt(at, abscissa()); };
        pointer.cursor = xAt(time);
        if (const std::optional<Range>& times = m_inspection.selection()) {
            pointer.selection = Range{xAt(times->from), xAt(times->to)};
        }
    }
    m_view->setPointer(pointer);
    showReadOuts(time);
}

void PlotsPanel::showReadOuts(double time) {
    if (m_seats.empty()) {
        m_channels->setReadOuts([](const ChannelInfo&) { return QString(); });
        m_controls->setPlace("Generate, import or draw a track to see its forces");
        return;
    }
    const SeatSeries& series = m_seats.front();
    const UnitSystem units = m_workbench.units();
    m_channels->setReadOuts([&](const ChannelInfo& info) {
        return quantityText(series.valueAt(info.channel, time), info.unit, units, info.decimals);
    });
    m_controls->setPlace(quantityText(time, Unit::Seconds, units, 2) + "   " +
                         quantityText(series.distanceAt(time), Unit::Metres, units, 0));
}

Abscissa PlotsPanel::abscissa() const {
    return {m_controls->abscissaKind(), m_workbench.units()};
}

double PlotsPanel::timeAtX(double x) const {
    return m_seats.empty() ? 0.0 : m_seats.front().timeAtX(x, abscissa());
}

} // namespace camelback
