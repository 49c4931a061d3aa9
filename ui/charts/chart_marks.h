#pragma once

#include "ui/charts/chart.h"

#include <QRectF>

class QPainter;
class QPalette;

namespace camelback {

/// Where a pane with linear axes lies, and what it shows.
struct PaneFrame {
    QRectF area;
    Range x;
    Range y;

    double pixelAt(double value) const {
        return area.left() + (value - x.from) / x.size() * area.width();
    }
    double valueAt(double pixel) const {
        return x.from + (pixel - area.left()) / area.width() * x.size();
    }
    QPointF pixelOf(const QPointF& point) const {
        return {pixelAt(point.x()),
                area.bottom() - (point.y() - y.from) / y.size() * area.height()};
    }
    QPointF pointAt(const QPointF& pixel) const {
        return {valueAt(pixel.x()),
                y.from + (area.bottom() - pixel.y()) / area.height() * y.size()};
    }
};

/// A dot on a pane, to take hold of.
struct ChartHandle {
    std::size_t pane = 0;
    Side axis = Side::Left;
    QPointF point;
    QColor colour;
    bool selected = false;
};

/// What the designer points at in a stacked chart.
struct ChartPointer {
    std::optional<double> cursor;
    std::optional<Range> selection;

    bool operator==(const ChartPointer&) const = default;
};

// What is drawn under and over a chart's lines. `frames` has one entry for each pane.

void paintBands(QPainter& painter, const Chart& chart, std::span<const PaneFrame> frames,
                const QPalette& palette);
void paintLevels(QPainter& painter, const Chart& chart, std::span<const PaneFrame> frames);
void paintPointer(QPainter& painter, const ChartPointer& pointer, std::span<const PaneFrame> frames,
                  const QPalette& palette);

void paintHandle(QPainter& painter, const ChartHandle& handle, const PaneFrame& frame,
                 const QPalette& palette);

/// Fills `area` from its top left, in the painter's font, and returns the height that it took.
double paintLegend(QPainter& painter, std::span<const LegendEntry> legend, const QRectF& area,
                   const QPalette& palette);

} // namespace camelback
