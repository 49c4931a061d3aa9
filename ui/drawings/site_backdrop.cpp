#include "ui/drawings/site_backdrop.h"

#include "core/project/pipeline.h"
#include "ui/drawings/annotations.h"
#include "ui/widgets/conversions.h"

#include <QPainter>

namespace camelback {
namespace {

/// Contours are spaced so that at least this many cross the ground in view.
constexpr double fewestContours = 6.0;
constexpr double leastContouredRise = 0.3;
constexpr Colour lowGroundTint = rgb(0x3f8f5a);
constexpr Colour highGroundTint = rgb(0xc2b078);
constexpr double groundTintShare = 0.24;
constexpr double contourShare = 0.16;
/// Leaves the contours to be seen through it.
constexpr double planImageOpacity = 0.6;

std::vector<PlanBox> planBoxesOf(const std::vector<Obstacle>& obstacles) {
    std::vector<PlanBox> boxes;
    for (const Obstacle& obstacle : obstacles) {
        std::vector<Vec2> places;
        std::ranges::transform(obstacle.mesh->points, std::back_inserter(places), inPlan);
        if (!places.empty()) {
            boxes.push_back(boundsOf(places));
        }
    }
    return boxes;
}

std::optional<StationMark> stationOf(const TrackPath& path) {
    const Zone* station = findZone(path.track(), ZoneKind::Station);
    if (station == nullptr) {
        return std::nullopt;
    }
    const TrackPoint middle = path.at(station->span.middle());
    return StationMark{inPlan(middle.position), headingOf(middle.frame.front)};
}

/// The ground's height under each pixel, with a further row and column.
std::vector<double> heightsInView(const Terrain& terrain, const QSize& size,
                                  const DrawingMap& map) {
    std::vector<double> heights;
    for (int y = 0; y <= size.height(); ++y) {
        for (int x = 0; x <= size.width(); ++x) {
            heights.push_back(terrain.heightAt(map.placeOf(QPointF(x, y))));
        }
    }
    return heights;
}

} // namespace

void SiteBackdrop::setDerived(const Derived& derived) {
    if (derived.site.terrain.get() != m_terrain.get()) {
        m_terrain = derived.site.terrain;
        m_groundView = {};
    }
    if (const auto& image = derived.project.survey.planImage; image != m_planImage) {
        m_planImage = image;
        m_planPicture = image ? QImage::fromData(QByteArrayView(*image->bytes)) : QImage();
    }
    if (derived.site.obstacles != m_obstacles) {
        m_obstacles = derived.site.obstacles;
        m_obstacleBoxes = planBoxesOf(m_obstacles);
    }
    if (derived.ride != m_ride) {
        m_ride = derived.ride;
        m_outline = m_ride ? outlineOf(m_ride->path()) : TrackOutline();
        m_station = m_ride ? stationOf(m_ride->path()) : std::nullopt;
    }
}

std::optional<PlanBox> SiteBackdrop::rideBounds() const {
    return m_ride ? std::optional(m_outline.plan) : std::nullopt;
}

void SiteBackdrop::paint(QPainter& painter, const QSize& size, const DrawingMap& map,
                         const QPalette& palette, UnitSystem units) {
    const GroundView view{size, map.origin, map.scale.x, palette.color(QPalette::Base), units};
    if (std::exchange(m_groundView, view) != view) {
        shadeGround(map, palette);
    }
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.drawImage(0, 0, m_ground);
    paintPlanImage(painter, map);

    painter.setPen(palette.color(QPalette::PlaceholderText));
    painter.setBrush(palette.mid());
    for (const PlanBox& box : m_obstacleBoxes) {
        painter.drawRect(QRectF(map.pixelOf(box.min), map.pixelOf(box.max)));
    }
    drawPlan(painter, m_outline, map, {palette.color(QPalette::Text), 2.2});
}

void SiteBackdrop::shadeGround(const DrawingMap& map, const QPalette& palette) {
    const QSize size = m_groundView.size;
    const std::vector<double> heights = heightsInView(*m_terrain, size, map);
    const auto [lowest, highest] = std::ranges::minmax(heights);
    const double rise = std::max(highest - lowest, leastContouredRise);
    const DisplayUnit unit = displayUnit(Unit::Metres, m_groundView.units);
    m_shownContourStep =
        rise > leastContouredRise ? roundNumberBelow(unit.shown(rise) / fewestContours) : 0.0;
    const double bandsPerMetre = m_shownContourStep > 0.0 ? 1.0 / unit.held(m_shownContourStep) : 0;
    const auto band = [&](std::size_t index) { return std::floor(heights[index] * bandsPerMetre); };

    const Colour paper = toColour(m_groundView.paper);
    const Colour low = blend(paper, lowGroundTint, groundTintShare);
    const Colour high = blend(paper, highGroundTint, groundTintShare);
    const Colour ink = toColour(palette.color(QPalette::Text));
    const std::size_t stride = static_cast<std::size_t>(size.width()) + 1;
    m_ground = QImage(size, QImage::Format_RGB32);
    m_ground.fill(toQColor(low));
    const PlanBox known = m_terrain->bounds();
    const QRect mapped =
        QRectF(map.pixelOf(known.min), map.pixelOf(known.max)).toAlignedRect() & m_ground.rect();
    for (int y = mapped.top(); y <= mapped.bottom(); ++y) {
        auto* pixels = reinterpret_cast<QRgb*>(m_ground.scanLine(y));
        for (int x = mapped.left(); x <= mapped.right(); ++x) {
            const std::size_t index =
                static_cast<std::size_t>(y) * stride + static_cast<std::size_t>(x);
            Colour colour = blend(low, high, (heights[index] - lowest) / rise);
            if (band(index) != band(index + 1) || band(index) != band(index + stride)) {
                colour = blend(colour, ink, contourShare);
            }
            pixels[x] = qRgb(colour.red, colour.green, colour.blue);
        }
    }
}

void SiteBackdrop::paintPlanImage(QPainter& painter, const DrawingMap& map) const {
    if (m_planPicture.isNull()) {
        return;
    }
    const double scale = map.scale.x * m_planImage->width / m_planPicture.width();
    painter.save();
    painter.setOpacity(planImageOpacity);
    painter.translate(map.pixelOf(m_planImage->centre));
    painter.rotate(m_planImage->rotationDeg);
    painter.scale(scale, scale);
    painter.drawImage(-QRectF(m_planPicture.rect()).center(), m_planPicture);
    painter.restore();
}

void SiteBackdrop::paintKey(QPainter& painter, const DrawingMap& map,
                            const QPalette& palette) const {
    painter.setPen(palette.color(QPalette::PlaceholderText));
    const QRectF area = QRectF(m_ground.rect()).adjusted(10.0, 6.0, -10.0, -8.0);
    drawScaleBar(painter, area, map, m_groundView.units);
    painter.drawText(area, Qt::AlignRight | Qt::AlignTop, "N ↑");
    if (m_shownContourStep > 0.0) {
        painter.drawText(area, Qt::AlignRight | Qt::AlignBottom,
                         QString("Contours every %1 %2")
                             .arg(m_shownContourStep)
                             .arg(toQString(displayUnit(Unit::Metres, m_groundView.units).symbol)));
    }
}

} // namespace camelback
