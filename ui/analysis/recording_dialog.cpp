#include "ui/analysis/recording_dialog.h"

#include "core/io/analysis/report.h"
#include "core/physics/log_alignment.h"
#include "ui/analysis/plots/ride_charts.h"
#include "ui/charts/chart_view.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/plain_text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace camelback {
namespace {

/// Two runs of one ride match far better than this, and two different rides usually worse.
constexpr double poorMatch = 0.7;
constexpr int summaryWidth = 300;
constexpr QSize recordingDialogSize{1000, 580};

struct LogReading {
    ShownRecording recording;
    QStringList summary;
};

LogReading readLog(const QString& path, const RecordingOptions& options,
                   const SafetySettings& settings, const std::optional<ForceTrace>& simulation) {
    const Recording log = readRecording(toPath(path), options);
    const RecordingCheck check = checkRecording(log, settings);
    LogReading reading{{.name = QFileInfo(path).fileName(),
                        .filteredForces = filtered(log.trace),
                        .findings = check.findings}};
    for (const std::string& assumption : log.assumptions) {
        reading.summary << toQString(assumption);
    }
    reading.summary << QString("Curve use %1, where 1 is at the limit. %2.")
                           .arg(check.curveUse, 0, 'f', 2)
                           .arg(toQString(countFindings(check.findings)));
    if (simulation) {
        const Alignment alignment = align(reading.recording.filteredForces, *simulation);
        reading.recording.shift = alignment.shift;
        reading.summary << QString("At its best shift it matches the simulation by %1\u00a0%%2.")
                               .arg(qRound(100.0 * alignment.match))
                               .arg(alignment.match < poorMatch ? "; it may be of another ride"
                                                                : "");
    }
    return reading;
}

} // namespace

template <typename Table, typename Value>
void RecordingDialog::addOption(const QString& name, const QString& label, const Table& names,
                                std::optional<Value> RecordingOptions::*option) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItem("From the file");
    for (const Named<Value>& row : names) {
        box->addItem(toQString(row.name));
    }
    connect(box, &QComboBox::currentIndexChanged, this, [this, names, option](int index) {
        m_options.*option = index > 0
                                ? std::optional(names.at(static_cast<std::size_t>(index) - 1).value)
                                : std::nullopt;
        read();
    });
    form().addRow(label, box);
}

RecordingDialog::RecordingDialog(QString path, std::vector<SeatSeries> seats,
                                 SafetySettings settings, QWidget* parent)
    : FormDialog("Load Recording", "Overlay", parent), m_path(std::move(path)),
      m_seats(std::move(seats)), m_settings(std::move(settings)),
      m_shift(new NumberBox({.unit = Unit::Seconds, .slider = {-5, 5}, .hard = {-20'000, 20'000}})),
      m_summary(plainLabel()), m_preview(new ChartView) {
    setObjectName("recordingDialog");
    m_shift->setObjectName("recordingShift");
    m_shift->setToolTip("Added to the recording's times. The arrow keys nudge it.");
    m_summary->setObjectName("recordingSummary");
    m_summary->setWordWrap(true);
    m_summary->setAlignment(Qt::AlignTop);

    addOption("recordingUnit", "Forces in", forceUnitNames, &RecordingOptions::forceUnit);
    addOption("recordingTimeUnit", "Times in", timeUnitNames, &RecordingOptions::timeUnit);
    addOption("recordingUp", "Axis up", sensorAxisNames, &RecordingOptions::up);
    addOption("recordingFront", "Axis forwards", sensorAxisNames, &RecordingOptions::front);
    m_from = addTrim("recordingFrom", "Keep from", &RecordingOptions::from);
    m_to = addTrim("recordingTo", "Keep until", &RecordingOptions::to);
    form().addRow("Shift in time", m_shift);

    m_summary->setFixedWidth(summaryWidth);
    column().addWidget(m_summary, 1);
    body().addWidget(m_preview, 1);
    resize(recordingDialogSize);

    connect(m_shift, &NumberBox::edited, this, [this](double shift) {
        if (m_recording) {
            m_recording->shift = shift;
            showPreview();
        }
    });
    connect(&m_job, &BackgroundJob::failed, this,
            [this](const QString& message) { showReading(std::nullopt, message); });
    read();
}

RecordingDialog::~RecordingDialog() = default;

NumberBox* RecordingDialog::addTrim(const QString& name, const QString& label,
                                    std::optional<double> RecordingOptions::*option) {
    auto* box =
        newNumberBox(name, {.unit = Unit::Seconds, .slider = {0.0, 100.0}, .hard = logTimeRange},
                     UnitSystem::Metric);
    box->setToolTip("In the recording's own seconds. It starts where the ride was found.");
    connect(box, &NumberBox::edited, this, [this, option](double seconds) {
        m_options.*option = seconds;
        read();
    });
    form().addRow(label, box);
    return box;
}

void RecordingDialog::read() {
    showReading(std::nullopt, "Reading…");
    const auto simulation =
        m_seats.empty() ? std::nullopt : std::optional(m_seats.front().filteredForces());
    m_job.start([this, path = m_path, options = m_options, settings = m_settings,
                 simulation](const Progress&) {
        return [this, reading = readLog(path, options, settings, simulation)] {
            showReading(reading.recording, reading.summary.join('\n'));
        };
    });
}

void RecordingDialog::showReading(std::optional<ShownRecording> recording, const QString& summary) {
    m_recording = std::move(recording);
    if (m_recording) {
        m_from->setValue(m_recording->filteredForces.times().from);
        m_to->setValue(m_recording->filteredForces.times().to);
    }
    m_summary->setText(summary);
    acceptButton().setEnabled(m_recording.has_value());
    m_shift->setEnabled(m_recording.has_value());
    m_shift->setValue(m_recording ? m_recording->shift : 0.0);
    showPreview();
}

void RecordingDialog::showPreview() {
    const ChartSources sources{.seats = m_seats,
                               .settings = &m_settings,
                               .recording = m_recording ? &*m_recording : nullptr};
    m_preview->setChart(forceChart(
        sources, {Channel::Vertical, Channel::Lateral, Channel::Longitudinal}, {}, Lanes::OneEach));
}

} // namespace camelback
