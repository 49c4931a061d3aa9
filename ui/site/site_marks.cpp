#include "ui/site/site_marks.h"

#include "core/generate/layout_settings.h"
#include "core/site/site.h"
#include "ui/drawings/site_colours.h"
#include "ui/widgets/conversions.h"

#include <QPainter>

namespace camelback {
namespace {

constexpr double cornerMarkRadius = 3.5;
/// Goes round the station or the tip of its arrow.
constexpr double selectionRingRadius = 13.0;
/// A side shorter than this many pixels has no room for an arrowhead.
constexpr double shortestArrowedSide = 24.0;

QColor inkOf(ShapeId::Kind kind) {
    if (kind == ShapeId::Kind::GuideLine) {
        return toQColor(guideLineColour);
    }
    return toQColor(kind == ShapeId::Kind::Boundary ? boundaryColour : keepOutColour);
}

/// Draws `shape` about `place`, with its X axis along `side`.
void drawAlong(QPainter& painter, const QLineF& side, const QPointF& place,
               const QPolygonF& shape) {
    painter.drawPolygon(
        QTransform::fromTranslate(place.x(), place.y()).rotate(-side.angle()).map(shape));
}

/// Text on a patch that keeps it readable over whatever is beneath.
void drawTag(QPainter& painter, const QPointF& centre, const QString& text,
             const QPalette& palette) {
    QRectF box(QPointF(), painter.fontMetrics().size(0, text) + QSize(6, 0));
    box.moveCenter(centre);
    painter.fillRect(box, faded(palette.color(QPalette::Base), 0.75));
    painter.setPen(palette.color(QPalette::Text));
    painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace

void SiteMarks::drawStation(const StationMark& station, const StationPlacement& placement,
                            double arrowLength) const {
    const QColor ink = zoneColour(ZoneKind::Station);
    const double tip = arrowLength * map.scale.x;
    painter.save();
    painter.translate(map.pixelOf(station.place));
    painter.rotate(degrees(station.heading));
    painter.setPen(QPen(ink, 1.8));
    painter.drawLine(QLineF(0.0, 0.0, tip, 0.0));
    painter.setBrush(placement.fixedPosition ? QBrush(ink) : palette.base());
    painter.drawRoundedRect(QRectF(-10.0, -6.0, 20.0, 12.0), 2.0, 2.0);
    painter.setBrush(placement.fixedHeading ? QBrush(ink) : palette.base());
    painter.drawPolygon(QPolygonF({{tip + 6.0, 0.0}, {tip - 5.0, 5.5}, {tip - 5.0, -5.5}}));
    painter.restore();
}

void SiteMarks::drawHandles(const Plot& plot, const std::vector<PlacedHandle>& handles,
                            const std::optional<SiteHandle>& selected) const {
    using enum SiteHandle::Kind;
    const QPen selectedPen(palette.text(), 1.8);
    for (const auto& [handle, place] : handles) {
        const bool chosen = handle == selected;
        if (handle.kind == Corner || handle.kind == RectangleCorner) {
            painter.setPen(QPen(inkOf(handle.shape.kind), 1.5));
            painter.setBrush(chosen ? palette.text() : palette.base());
            painter.drawEllipse(map.pixelOf(place), cornerMarkRadius, cornerMarkRadius);
        } else if (chosen) {
            painter.setPen(selectedPen);
            painter.setBrush(Qt::NoBrush);
            if (handle.kind == Area) {
                painter.drawPolygon(map.pixelsOf(shapeOf(plot, handle.shape)));
            } else {
                painter.drawEllipse(map.pixelOf(place), selectionRingRadius, selectionRingRadius);
            }
        }
    }
}

void SiteMarks::drawGuideLine(const Polygon& line) const {
    if (line.size() < 2) {
        return;
    }
    const QColor ink = inkOf(ShapeId::Kind::GuideLine);
    const QPolygonF pixels = map.pixelsOf(line);
    painter.setPen(QPen(ink, 1.8, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawPolygon(pixels);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    for (qsizetype corner = 0; corner < pixels.size(); ++corner) {
        const QLineF side(pixels[corner], pixels[(corner + 1) % pixels.size()]);
        if (side.length() >= shortestArrowedSide) {
            drawAlong(painter, side, side.center(),
                      QPolygonF({{6.0, 0.0}, {-5.0, 5.0}, {-5.0, -5.0}}));
        }
    }
    drawAlong(painter, {pixels[0], pixels[1]}, pixels[0], QRectF(-11.0, -7.0, 22.0, 14.0));
    const QString length = toQString(formatQuantity(perimeterOf(line), Unit::Metres, units, 0));
    drawTag(painter, pixels[0] - QPointF(0.0, 1.4 * painter.fontMetrics().height()),
            "Station, " + length + " round", palette);
}

void SiteMarks::drawHeights(const Plot& plot) const {
    for (const LowKeepOut& area : plot.lowKeepOuts) {
        drawTag(painter, map.pixelOf(boundsOf(area.outline).centre()),
                toQString(formatQuantity(area.height, Unit::Metres, units, 1)), palette);
    }
}

void SiteMarks::drawDraft(const Polygon& corners, ShapeId::Kind kind) const {
    if (kind == ShapeId::Kind::GuideLine) {
        return drawGuideLine(corners);
    }
    const QColor colour = inkOf(kind);
    const QPolygonF pixels = map.pixelsOf(corners);
    painter.setPen(QPen(colour, 1.5, Qt::DashLine));
    painter.setBrush(faded(colour, 0.15));
    painter.drawPolygon(pixels);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    for (const QPointF& pixel : pixels) {
        painter.drawEllipse(pixel, cornerMarkRadius, cornerMarkRadius);
    }
}

} // namespace camelback
