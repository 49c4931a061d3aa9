#pragma once

#include <QWidget>

class QComboBox;
class QItemSelectionModel;

namespace camelback {

class ChartView;
class ComparisonModel;
class Workbench;

/// One channel of all the compared rides on one plot, beside the list that names their colours.
class OverlaidPlots : public QWidget {
    Q_OBJECT

public:
    /// The rides in `selection` are drawn strongest.
    OverlaidPlots(ComparisonModel& model, QItemSelectionModel& selection, Workbench& workbench);

    /// The choices of channel and axis, for the caller to place.
    QWidget* choices() const { return m_choices; }
    /// Asks for a PNG or PDF file, and saves the plot in it.
    void save();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void redraw();

    const ComparisonModel& m_model;
    const QItemSelectionModel& m_selection;
    Workbench& m_workbench;
    QWidget* m_choices;
    QComboBox* m_channel;
    QComboBox* m_across;
    ChartView* m_view;
};

} // namespace camelback
