#pragma once

#include "ui/charts/chart_marks.h"

#include <QFont>
#include <QPalette>

#include <functional>
#include <memory>

class QCPAxisRect;
class QCPPainter;
class QCustomPlot;
class QPaintDevice;
class QWidget;

namespace camelback {

/// Draws a `Chart` with QCustomPlot, which no other part of the program names.
class ChartCanvas {
public:
    ChartCanvas();
    ~ChartCanvas();
    ChartCanvas(const ChartCanvas&) = delete;
    ChartCanvas& operator=(const ChartCanvas&) = delete;

    /// It takes no input, and stays the canvas's own wherever it is put.
    QWidget* widget() const;

    const Chart& chart() const { return m_chart; }
    /// `view` is the part of a stacked chart's x to show; none shows it all.
    void show(Chart chart, std::optional<Range> view, const QPalette& palette, const QFont& font);
    void setView(Range view);
    /// Quick enough for every frame: the lines are not drawn again.
    void setPointer(const ChartPointer& pointer);
    const ChartPointer& pointer() const { return m_pointer; }

    void setHandles(std::vector<ChartHandle> handles);
    const std::vector<ChartHandle>& handles() const { return m_handles; }

    /// `drawn` is called whenever the panes have been laid out and drawn afresh.
    void whenDrawn(std::function<void()> drawn);
    /// Against the y axes on that side.
    std::vector<PaneFrame> frames(Side side = Side::Left) const;

private:
    friend class ChartPainter;

    void addPane(const ChartPane& pane);
    void fitAxes();

    std::unique_ptr<QCustomPlot> m_plot;
    std::vector<QCPAxisRect*> m_rects; ///< One for each pane.
    Chart m_chart;
    ChartPointer m_pointer;
    std::vector<ChartHandle> m_handles;
    QPalette m_palette;
    QFont m_font;
};

/// A painter on an image or a page that can also draw charts, in its own font.
class ChartPainter {
public:
    explicit ChartPainter(QPaintDevice& device);
    ~ChartPainter();
    ChartPainter(const ChartPainter&) = delete;
    ChartPainter& operator=(const ChartPainter&) = delete;

    QPainter& painter();
    /// With its legend above it.
    void draw(const Chart& chart, const QRectF& area, const QPalette& palette,
              std::optional<Range> view = std::nullopt);

private:
    std::unique_ptr<QCPPainter> m_painter;
};

} // namespace camelback
