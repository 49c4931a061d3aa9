#pragma once

#include "core/io/coordinates.h"
#include "core/math/frame.h"

#include <span>
#include <string>

namespace camelback {

// Each takes poses that lie evenly along the line, at least four. A circuit's last repeats its
// first.

/// NoLimits 2's tab-separated spline: a position and three axes a row.
std::string nl2CsvText(std::span<const Pose> poses);

/// A NoLimits 2 element: control points whose cubic B-spline runs through the poses, and rolls.
std::string nl2ElementText(std::span<const Pose> poses, std::string_view description);

/// An R12 drawing with one 3D polyline, Z up.
std::string dxfText(std::span<const Pose> poses, bool closed, LengthUnit unit,
                    std::string_view layer);

} // namespace camelback
