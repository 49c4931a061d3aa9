#include "ui/drawings/annotations.h"

#include "core/site/site.h"
#include "ui/drawings/site_colours.h"
#include "ui/widgets/conversions.h"

#include <QPainter>
#include <QPainterPath>
#include <QPalette>

#include <set>

namespace camelback {

void drawScaleBar(QPainter& painter, const QRectF& area, const DrawingMap& map, UnitSystem units) {
    if (area.width() <= 0.0 || map.scale.x <= 0.0) {
        return;
    }
    const DisplayUnit unit = displayUnit(Unit::Metres, units);
    const double shown = roundNumberBelow(unit.shown(0.25 * area.width() / map.scale.x));
    const QPointF along(unit.held(shown) * map.scale.x, 0.0);
    const QPointF tick(0.0, -0.3 * painter.fontMetrics().height());
    const QPointF start = area.bottomLeft();
    painter.drawPolyline(QPolygonF({start + tick, start, start + along, start + along + tick}));
    painter.drawText(start + along - QPointF(tick.y(), 0.0),
                     QString("%1 %2").arg(shown).arg(toQString(unit.symbol)));
}

void drawHeightScale(QPainter& painter, const TrackOutline& outline, const DrawingMap& map,
                     UnitSystem units) {
    constexpr double leastLinesApart = 3.0;
    const DisplayUnit unit = displayUnit(Unit::Metres, units);
    const double line = painter.fontMetrics().height();
    const double step =
        roundNumberBelow(unit.shown(leastLinesApart * line / std::abs(map.scale.y)));
    const PlanBox& box = outline.profile;
    const QColor rule = faded(painter.pen().color(), 0.2);
    for (int mark = 1; unit.held(mark * step) <= box.size().y; ++mark) {
        const double height = box.min.y + unit.held(mark * step);
        const QRectF row(map.pixelOf({box.min.x, height}), map.pixelOf({box.max.x, height}));
        painter.fillRect(row.adjusted(0.0, -0.5, 0.0, 0.5), rule);
        painter.drawText(row.topRight() + QPointF(0.4 * line, 0.3 * line),
                         QString("%1 %2").arg(mark * step).arg(toQString(unit.symbol)));
    }
}

void drawZoneKey(QPainter& painter, const TrackOutline& outline, const QRectF& area) {
    std::set<ZoneKind, std::greater<>> kinds;
    for (const OutlinePoint& point : outline.points) {
        if (point.zone) {
            kinds.insert(*point.zone);
        }
    }
    QRectF room = area;
    for (const ZoneKind kind : kinds) {
        const QString name = captionOf(nameOf(zoneKindNames, kind));
        painter.setPen(zoneColour(kind));
        painter.drawText(room, Qt::AlignRight, name);
        room.setRight(room.right() - painter.fontMetrics().horizontalAdvance(name + "    "));
    }
}

void drawStartArrow(QPainter& painter, const TrackOutline& outline, const DrawingMap& map,
                    const QColor& colour) {
    const QLineF start(map.pixelOf(inPlan(outline.points.at(0).position)),
                       map.pixelOf(inPlan(outline.points.at(1).position)));
    painter.save();
    painter.translate(start.p2());
    painter.rotate(-start.angle());
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({{8.0, 0.0}, {-5.0, 5.5}, {-2.0, 0.0}, {-5.0, -5.5}}));
    painter.restore();
}

void drawPlot(QPainter& painter, const Plot& plot, const DrawingMap& map, const QPalette& palette) {
    if (const QPolygonF boundary = map.pixelsOf(boundaryOf(plot)); !boundary.isEmpty()) {
        QPainterPath beyond;
        beyond.addRect(boundary.boundingRect().united(painter.window()));
        beyond.addPolygon(boundary);
        painter.fillPath(beyond, faded(palette.color(QPalette::Base), 0.55));
        painter.setPen(QPen(toQColor(boundaryColour), 1.8));
        painter.setBrush(Qt::NoBrush);
        painter.drawPolygon(boundary);
    }
    painter.setPen(QPen(toQColor(keepOutColour), 1.5));
    painter.setBrush(faded(toQColor(keepOutColour), 0.3));
    for (const Polygon& area : plot.keepOuts) {
        painter.drawPolygon(map.pixelsOf(area));
    }
    for (const LowKeepOut& area : plot.lowKeepOuts) {
        const QColor ink = toQColor(area.isPond ? pondColour : keepOutColour);
        painter.setPen(QPen(ink, 1.5));
        painter.setBrush(
            QBrush(faded(ink, 0.7), area.isPond ? Qt::SolidPattern : Qt::BDiagPattern));
        painter.drawPolygon(map.pixelsOf(area.outline));
    }
}

} // namespace camelback
