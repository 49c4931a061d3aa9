#pragma once

#include "core/math/polygon.h"

#include <vector>

namespace camelback {

struct Plot;
struct Settings;

/// One of the plot's polygons.
struct ShapeId {
    enum class Kind { Boundary, KeepOut, LowKeepOut, GuideLine };

    Kind kind = Kind::Boundary;
    std::size_t index = 0; ///< Among the areas of its kind.

    bool isArea() const { return kind == Kind::KeepOut || kind == Kind::LowKeepOut; }
    bool operator==(const ShapeId&) const = default;
};

constexpr std::size_t fewestShapeCorners = 3;

/// The keep-out areas, with and without a height.
std::vector<ShapeId> areasOf(const Plot& plot);
const Polygon& shapeOf(const Plot& plot, const ShapeId& shape);
Polygon& shapeOf(Plot& plot, const ShapeId& shape);

/// Throws `Error` for too few corners or, unless it is the guide line, for sides that cross.
void requireDrawable(const Polygon& polygon, ShapeId::Kind kind);

/// The L within the box between two corners, whose arms meet at `elbow` and are half as wide as it.
Polygon lShapeFrom(const Vec2& elbow, const Vec2& opposite);
/// Once round.
double perimeterOf(const Polygon& polygon);

/// These throw as `requireDrawable` does.
void setOutline(Plot& plot, const Polygon& outline);
ShapeId addKeepOut(Plot& plot, const Polygon& area);
/// Also has the generator follow it.
void setGuideLine(Settings& settings, const Polygon& line);

/// The height over which an area may be flown; 0 if it may not be.
double heightOf(const Plot& plot, const ShapeId& area);
/// Returns what the area is then called.
ShapeId setHeight(Plot& plot, const ShapeId& area, double height);

bool isPond(const Plot& plot, const ShapeId& area);
/// A pond may be flown over, so an area without a height gets one. Returns what it is then called.
ShapeId setPond(Plot& plot, ShapeId area, bool pond);

void removeShape(Settings& settings, const ShapeId& shape);

} // namespace camelback
