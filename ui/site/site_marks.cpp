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
            painter.setPen(
                QPen(toQColor(handle.shape.keepOut ? keepOutColour : boundaryColour), 1.5));
            painter.setBrush(chosen ? palette.text() : palette.base());
            painter.drawEllipse(map.pixelOf(place), cornerMarkRadius, cornerMarkRadius);
        } else if (chosen) {
            painter.setPen(selectedPen);
            painter.setBrush(Qt::NoBrush);
            if (handle.kind == Area) {
                painter.drawPolygon(map.pixelsOf(plot.keepOuts[*handle.shape.keepOut]));
            } else {
                painter.drawEllipse(map.pixelOf(place), selectionRingRadius, selectionRingRadius);
            }
        }
    }
}

void SiteMarks::drawDraft(const Polygon& corners, const QColor& colour) const {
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
