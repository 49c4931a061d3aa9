#pragma once

#include "core/io/analysis/recording.h"
#include "core/safety/safety_settings.h"
#include "ui/analysis/shown_recording.h"
#include "ui/widgets/form_dialog.h"
#include "ui/workbench/background_job.h"

class QLabel;

namespace camelback {

class ChartView;
class NumberBox;
class SeatSeries;

/// Shows how an accelerometer log was read, what the limits make of it and how it lies over the
/// simulation, and lets each assumption be changed.
class RecordingDialog : public FormDialog {
    Q_OBJECT

public:
    /// `seats` holds the seat to align with, or is empty without a ride.
    RecordingDialog(QString path, std::vector<SeatSeries> seats, SafetySettings settings,
                    QWidget* parent);
    ~RecordingDialog() override;

    /// There is one once the dialog has been accepted.
    const std::optional<ShownRecording>& recording() const { return m_recording; }

private:
    template <typename Table, typename Value>
    void addOption(const QString& name, const QString& label, const Table& names,
                   std::optional<Value> RecordingOptions::*option);
    NumberBox* addTrim(const QString& name, const QString& label,
                       std::optional<double> RecordingOptions::*option);
    void read();
    void showReading(std::optional<ShownRecording> recording, const QString& summary);
    void showPreview();

    QString m_path;
    std::vector<SeatSeries> m_seats;
    SafetySettings m_settings;
    RecordingOptions m_options;
    std::optional<ShownRecording> m_recording;
    NumberBox* m_from = nullptr;
    NumberBox* m_to = nullptr;
    NumberBox* m_shift;
    QLabel* m_summary;
    ChartView* m_preview;
    BackgroundJob m_job;
};

} // namespace camelback
