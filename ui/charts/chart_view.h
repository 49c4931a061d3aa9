#pragma once

#include "ui/charts/chart_canvas.h"

#include <QWidget>

namespace camelback {

/// For a file dialog: the kinds of file that `ChartView::save` writes.
constexpr auto chartFileFilter = "PNG picture (*.png);;PDF document (*.pdf)";

/// A chart on screen. On a stacked one the left button scrubs, with Shift it selects, the wheel
/// zooms, the other buttons pan, and a double click shows everything again.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    const Chart& chart() const { return m_canvas.chart(); }
    /// The zoom is kept as long as x stays the same quantity.
    void setChart(Chart chart);
    const ChartPointer& pointer() const { return m_canvas.pointer(); }
    void setPointer(const ChartPointer& pointer) { m_canvas.setPointer(pointer); }

    void setHandles(std::vector<ChartHandle> handles) { m_canvas.setHandles(std::move(handles)); }
    const std::vector<ChartHandle>& handles() const { return m_canvas.handles(); }
    /// Where a pane lies, and what it shows against the y axis on that side.
    PaneFrame frameOf(std::size_t pane, Side side) const { return m_canvas.frames(side).at(pane); }

    /// The part of x that is shown; none for all of it.
    std::optional<Range> zoom() const { return m_zoom; }
    void setZoom(std::optional<Range> zoom);
    /// Pans, if it must, to bring `x` into view.
    void reveal(double x);
    /// The point at `x` in the middle of the first pane.
    QPoint pixelAt(double x) const;

    /// Saves the chart as it is zoomed; see `saveChart`.
    void save(const QString& path) const;

    QSize sizeHint() const override { return {600, 200}; }

signals:
    /// The panes have been drawn afresh, so their frames may have changed.
    void drawn();
    void scrubbed(double x);
    /// None clears the selection.
    void selected(std::optional<camelback::Range> span);

protected:
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    enum class Drag { None, Scrub, Select, Pan };

    bool isNavigable() const;
    Range whole() const { return chart().panes.front().x.covers; }
    double valueAt(const QPointF& pixel) const;
    void panBy(double shift);

    ChartCanvas m_canvas;
    std::optional<Range> m_zoom;
    Drag m_drag = Drag::None;
    double m_dragStart = 0.0; ///< The x that the drag began on.
};

} // namespace camelback
