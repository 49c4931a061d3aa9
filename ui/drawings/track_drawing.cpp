#include "ui/drawings/track_drawing.h"

#include "core/edit/zone_edits.h"
#include "core/math/principal_axis.h"
#include "core/site/terrain.h"
#include "core/track/track_path.h"
#include "ui/widgets/conversions.h"

#include <QPainter>

#include <numeric>

namespace camelback {
namespace {

constexpr double outlineSpacing = 2.0;
constexpr double mostOutlineSteps = 2000.0;
/// Keeps a straight or level track from being given an endless scale.
constexpr double smallestExtent = 1.0;
/// How much darker than the highest track the lowest is drawn, in per cent.
constexpr double depthShading = 45.0;
constexpr QRgb groundLineColour = 0x808680;

std::optional<ZoneKind> zoneKindAt(const TrackPath& path, double distance) {
    const std::optional<std::size_t> index = zoneAt(path, distance);
    return index ? std::optional(path.track().zones[*index].kind) : std::nullopt;
}

QColor inkAt(const OutlinePoint& point, const TrackPen& pen) {
    return pen.zones && point.zone ? zoneColour(*point.zone) : pen.colour;
}

void drawPiece(QPainter& painter, const QLineF& piece, const QColor& colour, double width) {
    painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(piece);
}

} // namespace

TrackOutline outlineOf(const TrackPath& path, const Terrain* terrain) {
    const int steps =
        static_cast<int>(std::clamp(path.length() / outlineSpacing, 1.0, mostOutlineSteps));
    TrackOutline outline;
    std::vector<Vec2> plan;
    std::vector<Vec2> profile;
    for (int step = 0; step <= steps; ++step) {
        const double distance = path.length() * step / steps;
        const Vec3 position = path.at(distance).position;
        outline.points.push_back({position, distance, 0.0, zoneKindAt(path, distance)});
        plan.push_back(inPlan(position));
        profile.emplace_back(distance, position.y);
    }
    const double lowest = boundsOf(profile).min.y;
    for (OutlinePoint& point : outline.points) {
        point.ground = terrain != nullptr ? terrain->heightAt(inPlan(point.position)) : lowest;
        profile.emplace_back(point.distance, point.ground);
    }
    outline.plan = boundsOf(plan);
    outline.profile = boundsOf(profile);
    return outline;
}

TrackOutline laidLengthways(TrackOutline outline) {
    std::vector<Vec3> positions;
    std::ranges::transform(outline.points, std::back_inserter(positions), &OutlinePoint::position);
    const Frame lengthways{headingVector(headingOfLength(positions)), worldUp};

    std::vector<Vec2> plan;
    for (OutlinePoint& point : outline.points) {
        plan.emplace_back(dot(point.position, lengthways.front),
                          dot(point.position, lengthways.right()));
        point.position = atHeight(plan.back(), point.position.y);
    }
    outline.plan = boundsOf(plan);
    return outline;
}

QPolygonF DrawingMap::pixelsOf(std::span<const Vec2> places) const {
    QPolygonF pixels;
    for (const Vec2& place : places) {
        pixels << pixelOf(place);
    }
    return pixels;
}

DrawingMap fitPlan(const PlanBox& box, const QRectF& area) {
    const Vec2 size = glm::max(box.size(), smallestExtent);
    const double scale = std::min(area.width() / size.x, area.height() / size.y);
    return {area.center() - scale * QPointF(box.centre().x, box.centre().y), Vec2(scale)};
}

DrawingMap fitProfile(const PlanBox& box, const QRectF& area) {
    const Vec2 scale = Vec2(area.width(), -area.height()) / glm::max(box.size(), smallestExtent);
    return {area.bottomLeft() - QPointF(scale.x * box.min.x, scale.y * box.min.y), scale};
}

void drawPlan(QPainter& painter, const TrackOutline& outline, const DrawingMap& map,
              const TrackPen& pen) {
    const std::vector<OutlinePoint>& points = outline.points;
    if (points.empty()) {
        return;
    }
    std::vector<std::size_t> lowestFirst(points.size() - 1);
    std::iota(lowestFirst.begin(), lowestFirst.end(), 0);
    std::ranges::sort(lowestFirst, {}, [&](std::size_t index) { return points[index].position.y; });
    const double rise = std::max(outline.profile.size().y, smallestExtent);

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const std::size_t index : lowestFirst) {
        const OutlinePoint& from = points[index];
        const double depth = from.zone ? 0.0 : (outline.profile.max.y - from.position.y) / rise;
        drawPiece(
            painter,
            {map.pixelOf(inPlan(from.position)), map.pixelOf(inPlan(points[index + 1].position))},
            inkAt(from, pen).darker(100 + qRound(depthShading * depth)), pen.width);
    }
    painter.restore();
}

void drawProfile(QPainter& painter, const TrackOutline& outline, const DrawingMap& map,
                 const TrackPen& pen) {
    QPolygonF track;
    QPolygonF ground;
    for (const OutlinePoint& point : outline.points) {
        track << map.pixelOf({point.distance, point.position.y});
        ground << map.pixelOf({point.distance, point.ground});
    }
    std::reverse(ground.begin(), ground.end());

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(pen.colour, 0.14));
    painter.drawPolygon(track + ground);
    painter.setPen(QPen(QColor(groundLineColour), 0.5 * pen.width));
    painter.drawPolyline(ground);
    for (qsizetype index = 0; index + 1 < track.size(); ++index) {
        drawPiece(painter, {track[index], track[index + 1]},
                  inkAt(outline.points[static_cast<std::size_t>(index)], pen), pen.width);
    }
    painter.restore();
}

double roundNumberBelow(double limit) {
    const double decade = std::pow(10.0, std::floor(std::log10(limit)));
    if (limit >= 5.0 * decade) {
        return 5.0 * decade;
    }
    return limit >= 2.0 * decade ? 2.0 * decade : decade;
}

QColor zoneColour(ZoneKind kind) {
    switch (kind) {
    case ZoneKind::Station:
        return {0x9b, 0x7e, 0xde};
    case ZoneKind::Lift:
        return {0xe8, 0xb3, 0x39};
    case ZoneKind::Launch:
        return {0x3f, 0xb9, 0x7a};
    case ZoneKind::Brake:
        return {0xe0, 0x5a, 0x5a};
    case ZoneKind::Transport:
        break;
    }
    return {0x8c, 0x96, 0xa3};
}

} // namespace camelback
