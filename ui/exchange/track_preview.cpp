#include "ui/exchange/track_preview.h"

#include "ui/drawings/annotations.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace camelback {
namespace {

/// More would hide the track beneath them.
constexpr std::size_t mostPointsShown = 250;
constexpr double planShareOfHeight = 0.66;
constexpr double paneGap = 8.0;
constexpr QMarginsF captionMargins{10.0, 6.0, 10.0, 6.0};
constexpr QMarginsF drawingMargins{18.0, 32.0, 18.0, 18.0};
constexpr QMarginsF profileMargins{18.0, 32.0, 56.0, 18.0};

void paintPane(QPainter& painter, const QRectF& area, const QString& caption,
               const QPalette& palette) {
    constexpr double cornerRadius = 4.0;
    painter.setClipRect(area);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette.base());
    painter.drawRoundedRect(area, cornerRadius, cornerRadius);
    painter.setPen(palette.color(QPalette::PlaceholderText));
    painter.drawText(area - captionMargins, caption);
}

} // namespace

TrackSketch sketchOf(const TrackImport& result, const Ride* ride) {
    if (ride == nullptr) {
        return {.guide = result.project.survey.guide};
    }
    TrackSketch sketch{.outline = outlineOf(ride->path(), siteOf(result.project).terrain.get())};
    const std::size_t stride = result.points.size() / mostPointsShown + 1;
    for (std::size_t i = 0; i < result.points.size(); ++i) {
        if (i % stride == 0 || result.points[i].isOutlier) {
            sketch.points.push_back(result.points[i]);
        }
    }
    if (!getsRound(*ride)) {
        sketch.stopsAt = ride->endDistance();
    }
    return sketch;
}

TrackPreview::TrackPreview(UnitSystem units) : m_units(units) {
    setMinimumSize(360, 320);
}

void TrackPreview::setSketch(TrackSketch sketch) {
    m_sketch = std::move(sketch);
    update();
}

void TrackPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double divide = std::round(planShareOfHeight * height());
    paintPlan(painter, QRectF(0.0, 0.0, width(), divide));
    paintProfile(painter, QRectF(0.0, divide + paneGap, width(), height() - divide - paneGap));
}

void TrackPreview::paintPlan(QPainter& painter, const QRectF& area) const {
    paintPane(painter, area, "Plan, north up", palette());
    const std::vector<OutlinePoint>& track = m_sketch.outline.points;
    if (track.size() < 2 && m_sketch.guide.empty()) {
        return;
    }
    const DrawingMap map = fitPlan(track.empty() ? boundsOf(m_sketch.guide) : m_sketch.outline.plan,
                                   area - drawingMargins);
    drawScaleBar(painter, area - captionMargins, map, m_units);
    if (track.empty()) {
        painter.setPen(QPen(palette().highlight(), 2.0, Qt::DashLine));
        painter.drawPolyline(map.pixelsOf(m_sketch.guide));
        return;
    }
    drawZoneKey(painter, m_sketch.outline, area - captionMargins);
    drawPlan(painter, m_sketch.outline, map, {freeTrackColour, 4.0});
    paintPoints(painter, [&](const Vec3& point, double) { return map.pixelOf(inPlan(point)); });
    drawStartArrow(painter, m_sketch.outline, map, palette().color(QPalette::Text));
}

void TrackPreview::paintProfile(QPainter& painter, const QRectF& area) const {
    paintPane(painter, area, "Profile", palette());
    if (m_sketch.outline.points.empty()) {
        return;
    }
    painter.drawText(area - captionMargins, Qt::AlignRight,
                     quantityText(m_sketch.outline.profile.size().x, Unit::Metres, m_units, 0) +
                         " long");
    const DrawingMap map = fitProfile(m_sketch.outline.profile, area - profileMargins);
    drawHeightScale(painter, m_sketch.outline, map, m_units);
    drawProfile(painter, m_sketch.outline, map, {freeTrackColour, 3.0});
    paintPoints(painter, [&](const Vec3& point, double distance) {
        return map.pixelOf({distance, point.y});
    });
    if (m_sketch.stopsAt) {
        const double x = map.pixelOf({*m_sketch.stopsAt, 0.0}).x();
        const QRectF drawn = area - profileMargins;
        painter.setPen(QPen(warningInk(palette()), 1.5, Qt::DashLine));
        painter.drawLine(QLineF(x, drawn.top(), x, drawn.bottom()));
        painter.drawText(QPointF(x + 5.0, drawn.top() + 10.0), "Stops here");
    }
}

void TrackPreview::paintPoints(QPainter& painter,
                               const std::function<QPointF(const Vec3&, double)>& pixelOf) const {
    constexpr double outlierRadius = 4.5;
    const QPen fitted(palette().text(), 1.4, Qt::SolidLine, Qt::RoundCap);
    const QPen outlier(warningInk(palette()), 1.8);
    painter.setBrush(Qt::NoBrush);
    for (const ImportedPoint& point : m_sketch.points) {
        const QPointF pixel = pixelOf(point.position, point.distance);
        painter.setPen(point.isOutlier ? outlier : fitted);
        if (point.isOutlier) {
            painter.drawEllipse(pixel, outlierRadius, outlierRadius);
        } else {
            painter.drawPoint(pixel);
        }
    }
}

} // namespace camelback
