#pragma once

#include "core/math/frame.h"

namespace camelback {

/// The unit vector along which the frame faces in plan.
Vec2 planHeading(const Frame& frame);

/// About how wide a train with that speed in its valleys turns, over hills and all.
double turningRadius(double speed, double maxG);

/// The length of the shortest turn, straight and turn in plan between two places, each with a unit
/// heading (Dubins's path).
double turningDistance(const Vec2& from, const Vec2& fromHeading, const Vec2& to,
                       const Vec2& toHeading, double radius);

} // namespace camelback
