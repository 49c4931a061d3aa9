#pragma once

#include "core/safety/finding.h"
#include "ui/charts/seat_series.h"

#include <QWidget>

namespace camelback {

class ChannelList;
class ChartView;
class ElementStrip;
class Inspection;
class PlotControls;
class PlotHandles;
class Workbench;

/// The open ride's plots. Their cursor is the playback's time. Out of sight, they do no work.
class PlotsPanel : public QWidget {
    Q_OBJECT

public:
    explicit PlotsPanel(Inspection& inspection, QWidget* parent = nullptr);

    PlotControls& controls() const { return *m_controls; }
    /// Asks for a PNG or PDF file, and saves the plots in it.
    void save();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void follow();
    void invalidate();
    void catchUp();
    void traceSeats();
    void redraw();
    void showCurves();
    void showPointer();
    void showReadOuts(double time);
    Abscissa abscissa() const;
    double timeAtX(double x) const;

    Inspection& m_inspection;
    Workbench& m_workbench;
    PlotControls* m_controls;
    ChannelList* m_channels;
    ChartView* m_view;
    ElementStrip* m_elements;
    PlotHandles* m_handles;
    std::vector<SeatSeries> m_seats; ///< The chosen one first.
    bool m_stale = true;
    /// Keeps the findings last drawn, so that new ones are known by their address.
    std::shared_ptr<const Findings> m_drawnFindings;
};

} // namespace camelback
