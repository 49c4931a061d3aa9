#include "ui/charts/chart_marks.h"

#include "ui/widgets/conversions.h"

#include <QPainter>
#include <QPalette>

namespace camelback {
namespace {

constexpr double narrowestBand = 3.0;
constexpr double bandBarHeight = 3.0;

/// The part of the stacked panes that `span` covers; empty if it is out of view.
QRectF columnOver(Range span, std::span<const PaneFrame> frames) {
    const PaneFrame& first = frames.front();
    const double width = std::max(first.pixelAt(span.to) - first.pixelAt(span.from), narrowestBand);
    const QRectF all = first.area.united(frames.back().area);
    return all.intersected(
        {first.pixelAt(span.middle()) - 0.5 * width, all.top(), width, all.height()});
}

void paintRule(QPainter& painter, const ChartBand& band, const QRectF& column) {
    constexpr double labelInset = 3.0;
    painter.setPen(QPen(band.colour, 1.0, Qt::DashLine));
    painter.drawLine(column.topLeft(), column.bottomLeft());
    if (painter.fontMetrics().horizontalAdvance(band.label) + labelInset <= column.width()) {
        painter.drawText(column.adjusted(labelInset, 0, 0, 0), Qt::AlignLeft | Qt::AlignBottom,
                         band.label);
    }
}

} // namespace

void paintBands(QPainter& painter, const Chart& chart, std::span<const PaneFrame> frames,
                const QPalette& palette) {
    for (const ChartBand& band : chart.bands) {
        const QRectF column = columnOver(band.span, frames);
        if (column.isEmpty()) {
            continue;
        }
        if (band.style == BandStyle::Ruled) {
            paintRule(painter, band, column);
            continue;
        }
        const bool marked = band.style == BandStyle::Marked;
        painter.fillRect(column, faded(band.colour, marked ? 0.24 : 0.1));
        if (marked) {
            painter.fillRect(QRectF(column.topLeft(), QSizeF(column.width(), bandBarHeight)),
                             band.colour);
        }
        if (painter.fontMetrics().horizontalAdvance(band.label) + 4 <= column.width()) {
            painter.setPen(palette.color(QPalette::PlaceholderText));
            painter.drawText(column.adjusted(0, 2, 0, 0), Qt::AlignHCenter | Qt::AlignTop,
                             band.label);
        }
    }
}

void paintLevels(QPainter& painter, const Chart& chart, std::span<const PaneFrame> frames) {
    for (std::size_t pane = 0; pane < frames.size(); ++pane) {
        const auto& [area, x, y] = frames[pane];
        for (const ChartLevel& level : chart.panes[pane].levels) {
            if (y.contains(level.y)) {
                const double row = area.bottom() - (level.y - y.from) / y.size() * area.height();
                painter.setPen(QPen(level.colour, 1.0, Qt::DashLine));
                painter.drawLine(QLineF(area.left(), row, area.right(), row));
            }
        }
    }
}

void paintPointer(QPainter& painter, const ChartPointer& pointer, std::span<const PaneFrame> frames,
                  const QPalette& palette) {
    const QRectF column = pointer.selection ? columnOver(*pointer.selection, frames) : QRectF();
    if (!column.isEmpty()) {
        painter.setPen(palette.color(QPalette::Highlight));
        painter.setBrush(faded(palette.color(QPalette::Highlight), 0.14));
        painter.drawRect(column);
    }
    if (pointer.cursor && frames.front().x.contains(*pointer.cursor)) {
        constexpr double handle = 4.0;
        const QPointF top(std::round(frames.front().pixelAt(*pointer.cursor)),
                          frames.front().area.top());
        painter.setPen(palette.color(QPalette::Text));
        painter.setBrush(palette.color(QPalette::Text));
        painter.drawLine(top, QPointF(top.x(), frames.back().area.bottom()));
        painter.drawPolygon(
            QPolygonF({top + QPointF(-handle, -handle), top + QPointF(handle, -handle), top}));
    }
}

void paintHandle(QPainter& painter, const ChartHandle& handle, const PaneFrame& frame,
                 const QPalette& palette) {
    constexpr double radius = 3.5;
    constexpr double selectedRadius = 5.0;
    if (frame.x.contains(handle.point.x())) {
        const double size = handle.selected ? selectedRadius : radius;
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(handle.colour, 1.5));
        painter.setBrush(palette.color(handle.selected ? QPalette::Text : QPalette::Base));
        painter.drawEllipse(frame.pixelOf(handle.point), size, size);
    }
}

double paintLegend(QPainter& painter, std::span<const LegendEntry> legend, const QRectF& area,
                   const QPalette& palette) {
    const QFontMetrics metrics = painter.fontMetrics();
    const double line = 1.3 * metrics.height();
    QPointF place = area.topLeft();
    for (const LegendEntry& entry : legend) {
        const QString label =
            metrics.elidedText(entry.label, Qt::ElideRight, qRound(0.5 * area.width()));
        const double width = metrics.horizontalAdvance(label) + 2.0 * line;
        if (place.x() + width > area.right()) {
            place = {area.left(), place.y() + line};
        }
        painter.setPen(QPen(entry.colour, 2.0, entry.style, Qt::FlatCap));
        painter.drawLine(place + QPointF(0.0, 0.5 * line), place + QPointF(line, 0.5 * line));
        painter.setPen(palette.color(QPalette::Text));
        painter.drawText(QRectF(place.x() + 1.25 * line, place.y(), width, line), Qt::AlignVCenter,
                         label);
        place.rx() += width;
    }
    return legend.empty() ? 0.0 : place.y() + line - area.top();
}

} // namespace camelback
