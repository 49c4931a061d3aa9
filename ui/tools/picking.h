#pragma once

#include "core/track/track_path.h"

#include <QPointF>

#include <optional>

namespace camelback {

class Viewport;

/// How near the pointer must be to a handle or to the track to take hold of it.
constexpr double grabPixels = 11.0;

/// Whether the pointer has gone far enough for a drag. A hand that shakes by less is clicking.
bool isDrag(const QPointF& pressed, const QPointF& pixel);

/// How far from `pixel` a point is drawn; infinite behind the camera.
double pixelsTo(const Viewport& viewport, const QPointF& pixel, const Vec3& point);
double pixelsToLine(const Viewport& viewport, const QPointF& pixel, const Vec3& from,
                    const Vec3& to);

/// The distance along the track that lies under `pixel`; of several, the one nearest the camera.
std::optional<double> trackUnder(const Viewport& viewport, const TrackPath& path,
                                 const QPointF& pixel);

/// Where a drag along the track has got to from `last`. It keeps to its own stretch where others
/// cross it on the screen, and counts on over a circuit's start.
double slideAlong(const Viewport& viewport, const TrackPath& path, const QPointF& pixel,
                  double last);

/// None if the ray runs along the plane, or away from it.
std::optional<Vec3> hitPlane(const Ray& ray, const Vec3& point, const Vec3& normal);

/// How far along the line from `point` the ray passes nearest; none if they are parallel.
std::optional<double> nearestOnLine(const Ray& ray, const Vec3& point, const Vec3& direction);

/// The nearest multiple of `step`.
double snapped(double value, double step);

} // namespace camelback
