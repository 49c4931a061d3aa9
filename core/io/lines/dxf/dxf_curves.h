#pragma once

#include "core/io/lines/dxf/dxf_entity.h"
#include "core/io/lines/line_file.h"

#include <glm/mat3x3.hpp>

namespace camelback {

/// From the plane of a flat entity to the drawing's axes. Its normal points down if it was
/// mirrored.
glm::dmat3 planeOf(const DxfEntity& entity);

/// Points along a line, an arc, a circle, an ellipse, a light polyline, a spline or a helix; none
/// for any other entity.
std::optional<Polyline> curveOf(const DxfEntity& entity);

/// A corner of a polyline, and the tangent of a quarter of the angle of the arc that leaves it.
struct BulgedCorner {
    Vec3 point;
    double bulge = 0.0;
};

/// Points along a POLYLINE entity, whose corners are entities of their own.
Polyline polylineOf(const DxfEntity& polyline, std::vector<BulgedCorner> corners);

} // namespace camelback
