#pragma once

#include "core/io/lines/line_file.h"

namespace camelback {

/// Lines whose ends meet made into one, as drawings hold a curve in many pieces; the longest first.
/// A line that returns to its start is marked closed.
/// Ends meet if they are no farther apart than `tolerance`, which is given for each axis.
std::vector<Polyline> joinedLines(std::vector<Polyline> lines, const Vec3& tolerance);

} // namespace camelback
