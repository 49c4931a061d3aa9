#pragma once

#include "ui/analysis/plots/ride_charts.h"
#include "ui/charts/chart_marks.h"
#include "ui/workbench/plot_editing.h"

#include <QMouseEvent>

namespace camelback {

class ChartView;
class NumberBox;
class Workbench;

/// Shows the marks of the `PlotEditor` on the force plot, and hands it the input that is aimed at
/// them: a drag, a double click to type a value or to add a point, and a right click to remove one.
class PlotHandles : public QObject {
    Q_OBJECT

public:
    /// How the plot is laid out.
    struct Axes {
        const SeatSeries* series = nullptr; ///< Must last until the next `place`.
        Abscissa abscissa;
        std::map<Channel, ChannelPlace> places;
    };

    PlotHandles(Workbench& workbench, ChartView& view);

    /// Asks the editor for its marks.
    void refresh();
    /// The channels of its curves; empty if it has none.
    Channels curveChannels() const;
    /// Draws the curves into `chart`, and notes where the handles go; with no series there are
    /// none.
    void place(Chart& chart, Axes axes);
    /// Once that chart is on show.
    void showHandles();
    /// The part of the x axis round the curves.
    std::optional<Range> curveView() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// The plot changes under a drag, so it keeps the scales that it began with.
    struct Drag {
        PlotHandle handle;
        PaneFrame frame;
        QPointF pressed;
        double secondsPerX = 1.0;
        bool moved = false;
    };

    QPointF pointOf(Channel channel, const RideMoment& moment, double value) const;
    QPointF pixelOf(const PlotHandle& handle) const;
    std::optional<std::size_t> handleAt(const QPointF& pixel) const;
    double heldValue(Channel channel, double shown) const;

    bool press(const QMouseEvent& event);
    bool move(const QMouseEvent& event);
    bool release();
    bool doubleClick(const QMouseEvent& event);
    bool addPointAt(const QPointF& pixel);
    void offerTyping(std::size_t index);

    Workbench& m_workbench;
    ChartView& m_view;
    NumberBox* m_typed;
    PlotMarks m_marks;
    Axes m_axes;
    std::optional<Drag> m_drag;
};

} // namespace camelback
