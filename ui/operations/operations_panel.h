#pragma once

#include "ui/workbench/playback.h"

#include <QWidget>

class QLabel;

namespace camelback {

class ChartView;
class Workbench;
struct Operations;

/// Capacity, blocks and drives beside a chart of the trains. While it is in sight the track shows
/// its blocks, and running or scrubbing the chart shows every train.
class OperationsPanel : public QWidget {
public:
    /// `run` is a switch that the panel keeps in step with its clock.
    OperationsPanel(Workbench& workbench, QAction* run);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    const Operations* operations() const;
    void refresh();
    void showFigures();
    void markBlocks();
    void showTrains();
    void leaveService();

    Workbench& m_workbench;
    QAction* m_run;
    QLabel* m_figures;
    ChartView* m_chart;
    Playback m_clock;
    bool m_showsTrains = false;
};

} // namespace camelback
