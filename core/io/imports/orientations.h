#pragma once

#include "core/io/lines/line_file.h"

namespace camelback {

/// The rider's up at each point, in the file's axes. Programs differ in the order of a quaternion's
/// parts, and in which axes of a car are its front and top, so the reading is taken that keeps one
/// axis along the line and another most upright. Empty if none follows the line.
std::vector<Vec3> upsOfOrientations(const Polyline& line, UpAxis up);

} // namespace camelback
