#pragma once

#include "core/math/polygon.h"
#include "core/math/units.h"
#include "core/track/zone.h"

#include <QColor>
#include <QPolygonF>
#include <QRectF>

#include <optional>
#include <span>
#include <vector>

class QPainter;

namespace camelback {

class TrackPath;
struct Terrain;

struct OutlinePoint {
    Vec3 position;
    double distance = 0.0;
    double ground = 0.0;
    std::optional<ZoneKind> zone;
};

/// A track sampled for drawing. It can be made on any thread.
struct TrackOutline {
    std::vector<OutlinePoint> points;
    PlanBox plan;
    /// Distance along x, and height along y from the lowest ground to the highest track.
    PlanBox profile;
};

/// Without terrain the ground is drawn level with the track's lowest point.
TrackOutline outlineOf(const TrackPath& path, const Terrain* terrain = nullptr);

/// `outline` turned in plan until its length runs along X, so that rides of any heading lie alike
/// and can be drawn large.
TrackOutline laidLengthways(TrackOutline outline);

/// Between metres and pixels.
struct DrawingMap {
    QPointF origin; ///< Where (0, 0) is drawn.
    Vec2 scale{1.0, 1.0};

    QPointF pixelOf(const Vec2& place) const {
        return origin + QPointF(scale.x * place.x, scale.y * place.y);
    }
    QPolygonF pixelsOf(std::span<const Vec2> places) const;

    Vec2 placeOf(const QPointF& pixel) const {
        return Vec2(pixel.x() - origin.x(), pixel.y() - origin.y()) / scale;
    }
};

/// Centres `box` in `area`, north up, as large as fits. Boxes of one size get one scale.
DrawingMap fitPlan(const PlanBox& box, const QRectF& area);
/// Stretches `box` over `area`, height up.
DrawingMap fitProfile(const PlanBox& box, const QRectF& area);

/// For the free-running track of a drawing that shows zones: unlike any of them, on light or dark.
constexpr QRgb freeTrackColour = 0x3d8ff0;

struct TrackPen {
    QColor colour;
    double width = 2.0;
    bool zones = true; ///< Whether zones take their own colours.
};

/// Higher track is drawn over lower, and brighter.
void drawPlan(QPainter& painter, const TrackOutline& outline, const DrawingMap& map,
              const TrackPen& pen);
/// Height against distance, over the ground.
void drawProfile(QPainter& painter, const TrackOutline& outline, const DrawingMap& map,
                 const TrackPen& pen);

/// The greatest of 1, 2 or 5 times a power of ten that does not pass `limit`, for marks on axes.
double roundNumberBelow(double limit);

/// The colour of a kind of zone in drawings and plots.
QColor zoneColour(ZoneKind kind);

} // namespace camelback
