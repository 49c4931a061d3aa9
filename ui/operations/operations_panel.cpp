#include "ui/operations/operations_panel.h"

#include "core/io/analysis/operations_text.h"
#include "core/io/analysis/run_outcome.h"
#include "render/viewport.h"
#include "ui/charts/chart_view.h"
#include "ui/operations/trains_chart.h"
#include "ui/tools/marks.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>
#include <fmt/format.h>

namespace camelback {
namespace {

constexpr int figuresWidth = 340;
constexpr float blockPixels = 3.0F;

QString escaped(std::string_view text) {
    return toQString(text).toHtmlEscaped();
}

QString tableRow(const LabelledText& line, const QColor& ink, bool stressed = false) {
    return QString(
               "<tr><td style='color:%1; white-space:nowrap'>%2&nbsp;&nbsp;</td><td>%3</td></tr>")
        .arg(ink.name(), escaped(line.label),
             stressed ? "<b>" + escaped(line.text) + "</b>" : escaped(line.text));
}

LabelledText targetLine(const Operations& operations, double target) {
    const double shortfall = std::ceil(target - std::round(operations.ridersPerHour()));
    return {"Target",
            fmt::format("{:.0f} riders an hour, {}", target,
                        shortfall > 0.0 ? fmt::format("{:.0f} short", shortfall) : "met")};
}

} // namespace

OperationsPanel::OperationsPanel(Workbench& workbench, QAction* run)
    : m_workbench(workbench), m_run(run), m_figures(new QLabel), m_chart(new ChartView) {
    setObjectName("operations");
    m_figures->setObjectName("operationsFigures");
    m_figures->setTextFormat(Qt::RichText);
    m_figures->setAlignment(Qt::AlignTop);
    m_figures->setWordWrap(true);
    m_chart->setObjectName("trainsChart");
    auto* scroll = new QScrollArea;
    scroll->setWidget(m_figures);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFixedWidth(figuresWidth);
    auto* side = new QVBoxLayout;
    side->addWidget(buttonFor(run), 0, Qt::AlignLeft);
    side->addWidget(scroll, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 2, 0, 0);
    layout->addLayout(side);
    layout->addWidget(m_chart, 1);

    connect(run, &QAction::toggled, this, [this](bool on) {
        if (on) {
            m_workbench.playback().setPlaying(false);
            m_clock.setRate(m_workbench.playback().rate());
        }
        m_clock.setPlaying(on);
    });
    connect(&m_clock, &Playback::playingChanged, run, &QAction::setChecked);
    connect(&m_clock, &Playback::timeChanged, this, &OperationsPanel::showTrains);
    connect(m_chart, &ChartView::scrubbed, &m_clock, &Playback::setTime);
    connect(&workbench.playback(), &Playback::timeChanged, this, &OperationsPanel::leaveService);
    connect(&workbench.document(), &Document::derivedChanged, this, &OperationsPanel::refresh);
    connect(&workbench, &Workbench::unitsChanged, this, &OperationsPanel::refresh);
    refresh();
}

void OperationsPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void OperationsPanel::hideEvent(QHideEvent* /*event*/) {
    leaveService();
    m_workbench.viewport().setOverlay(this, {});
}

const Operations* OperationsPanel::operations() const {
    const Derived& derived = m_workbench.document().derived();
    return derived.ride ? derived.operations.get() : nullptr;
}

void OperationsPanel::refresh() {
    const Derived& derived = m_workbench.document().derived();
    if (derived.stage < Stage::Checks && derived.ride) {
        return leaveService(); // What there is belongs to the ride as it was.
    }
    m_run->setEnabled(operations() != nullptr);
    m_clock.setDuration(operations() != nullptr ? operations()->timetable.duration() : 0.0);
    if (isVisible()) {
        showFigures();
        markBlocks();
        m_chart->setChart(operations() != nullptr
                              ? trainsChart(*operations(), *derived.ride, m_workbench.units())
                              : Chart{});
    }
}

void OperationsPanel::showFigures() {
    const std::shared_ptr<const Ride>& ride = m_workbench.document().derived().ride;
    if (!ride) {
        return m_figures->setText("There is no ride yet.");
    }
    const UnitSystem units = m_workbench.units();
    const QColor quiet = palette().color(QPalette::PlaceholderText);
    QString note;
    QString rows;
    if (const Operations* running = operations()) {
        for (const LabelledText& line : capacityLines(*running)) {
            rows += tableRow(line, quiet, rows.isEmpty());
        }
        const Settings& settings = m_workbench.document().derived().project.settings;
        if (const double target = settings.operations.ridersPerHour; target > 0.0) {
            rows += tableRow(targetLine(*running, target), quiet);
        }
        const std::vector<LabelledText> blocks = blockLines(*running, ride->path().track(), units);
        for (std::size_t index = 0; index < blocks.size(); ++index) {
            rows +=
                tableRow(blocks[index], toQColor(blockMark(index)), index == running->bottleneck);
        }
    } else {
        note = "<p>" + escaped(describeOutcome(*ride, units)) +
               " Only a ride that brings its train back to a station has a capacity.</p>";
    }
    for (const LabelledText& line : driveLines(*ride, units)) {
        rows += tableRow(line, quiet);
    }
    m_figures->setText(note + "<table>" + rows + "</table>");
}

void OperationsPanel::markBlocks() {
    Overlay overlay;
    if (const Operations* running = operations()) {
        const TrackPath& path = m_workbench.document().derived().ride->path();
        for (std::size_t index = 0; index < running->blocks.size(); ++index) {
            const Range span = running->blocks[index].span;
            markSpan(overlay, path, span, blockMark(index), blockPixels);
            markHandle(overlay, path.at(span.to).position, Emphasis::Plain, blockMark(index));
        }
    }
    // In service the marks would hide the trains.
    m_workbench.viewport().setOverlay(this, m_showsTrains ? Overlay{} : std::move(overlay));
}

void OperationsPanel::showTrains() {
    if (const Operations* running = operations()) {
        m_workbench.viewport().setTrains(running->timetable.statesAt(m_clock.time()));
        m_chart->setPointer({.cursor = m_clock.time()});
        if (!std::exchange(m_showsTrains, true)) {
            markBlocks();
        }
    }
}

void OperationsPanel::leaveService() {
    m_clock.setPlaying(false);
    if (std::exchange(m_showsTrains, false)) {
        m_workbench.viewport().setTrains({});
        m_chart->setPointer({});
        if (isVisible() && m_workbench.document().derived().stage >= Stage::Checks) {
            markBlocks();
        }
    }
}

} // namespace camelback
