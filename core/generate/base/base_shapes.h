#pragma once

#include "core/generate/base/base.h"

namespace camelback {

/// A place where the fast train must be able to turn round, facing away from the base.
struct TurnAround {
    Vec2 place;
    Vec2 heading;
    double speed = 0.0;
};

/// One folding of the base, with the station's middle at the origin and heading along +X.
struct BaseShape {
    double outboundTurn = 0.0;
    double homewardTurn = 0.0;
    std::vector<Vec3> points; ///< Every few metres; heights are above the station.
    std::array<TurnAround, 2> ends;
    double slowLength = 0.0;
    double leastFootprint = 0.0; ///< Of a ride that only turns round at both ends.
};

/// The level pose at which a station starts, for its middle and the unit vector that it faces.
Pose stationStart(const Brief& brief, const Vec3& middle, const Vec2& heading);

/// Every way to fold the brief's base that keeps it clear of itself.
std::vector<BaseShape> baseShapes(const Brief& brief, const BaseStyle& style);

/// The least length and width of a rectangle that can hold some base for the brief.
Vec2 smallestBaseSize(const Brief& brief);

} // namespace camelback
