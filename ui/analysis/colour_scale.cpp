#include "ui/analysis/colour_scale.h"

#include "ui/analysis/finding_colours.h"
#include "ui/widgets/conversions.h"

#include <QApplication>
#include <QPainter>

namespace camelback {
namespace {

// The legend's measures, in lines of text.
constexpr double legendWidthLines = 15.0;
constexpr double scaleHeightLines = 3.3;
constexpr double legendMarginLines = 0.6;

/// Stops stand evenly along `bar`, whatever their values, with a cell beyond for each open end.
void paintScale(QPainter& painter, const ColourScale& scale, const QRectF& bar, UnitSystem units) {
    const bool banded = scale.steps == ColourScale::Steps::Banded;
    const double below = scale.limitedBelow ? 0.5 : 0.0;
    const double above = scale.limitedAbove ? 0.5 : 0.0;
    const double cell = bar.width() / (static_cast<double>(scale.stops.size()) -
                                       (banded ? 0.0 : 1.0) + below + above);
    const DisplayUnit display = displayUnit(scale.unit, units);
    const double line = painter.fontMetrics().height();

    painter.fillRect(bar, toQColor(errorColour));
    for (std::size_t index = 0; index < scale.stops.size(); ++index) {
        const ColourStop& stop = scale.stops[index];
        const double left = bar.left() + cell * (below + static_cast<double>(index));
        if (banded || index + 1 < scale.stops.size()) {
            QLinearGradient blend(left, 0.0, left + cell, 0.0);
            blend.setColorAt(0.0, toQColor(stop.colour));
            blend.setColorAt(1.0, toQColor(scale.stops[banded ? index : index + 1].colour));
            painter.fillRect(QRectF(left, bar.top(), cell, bar.height()), blend);
        }
        painter.drawText(QRectF(left - cell, bar.bottom(), 2.0 * cell, line), Qt::AlignCenter,
                         QString::number(display.shown(stop.value), 'g', 3));
    }
    const QString unit = toQString(display.symbol);
    painter.drawText(QRectF(bar.left(), bar.top() - 1.2 * line, bar.width(), line), Qt::AlignLeft,
                     unit.isEmpty() ? scale.title : QString("%1 (%2)").arg(scale.title, unit));
}

} // namespace

Colour ColourScale::colourAt(double value) const {
    if ((limitedBelow && value < stops.front().value) ||
        (limitedAbove && value > stops.back().value)) {
        return errorColour;
    }
    const auto next = std::ranges::upper_bound(stops, value, {}, &ColourStop::value);
    if (next == stops.begin()) {
        return next->colour;
    }
    const ColourStop& before = *(next - 1);
    if (next == stops.end() || steps == Steps::Banded) {
        return before.colour;
    }
    return blend(before.colour, next->colour,
                 (value - before.value) / (next->value - before.value));
}

QImage legendOf(std::span<const ColourScale> scales, UnitSystem units, double pixelRatio) {
    if (scales.empty()) {
        return {};
    }
    const double line = QFontMetrics(QApplication::font()).height();
    const double margin = legendMarginLines * line;
    const QSizeF size(legendWidthLines * line,
                      scaleHeightLines * line * static_cast<double>(scales.size()) + margin);
    QImage legend((size * pixelRatio).toSize(), QImage::Format_ARGB32_Premultiplied);
    legend.setDevicePixelRatio(pixelRatio);
    legend.fill(Qt::transparent);

    QPainter painter(&legend);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(20, 22, 26, 215));
    painter.drawRoundedRect(QRectF(QPointF(), size), margin, margin);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(QColor(0xe2e5ea));
    QRectF bar(line, margin + 1.2 * line, size.width() - 2.0 * line, 0.6 * line);
    for (const ColourScale& scale : scales) {
        paintScale(painter, scale, bar, units);
        bar.translate(0.0, scaleHeightLines * line);
    }
    return legend;
}

} // namespace camelback
