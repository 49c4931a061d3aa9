#pragma once

#include "core/io/lines/line_file.h"

namespace camelback {

/// Lines whose ends meet made into one, as drawings hold a curve in many pieces; the longest first.
/// A line that returns to its start is marked closed.
std::vector<Polyline> joinedLines(std::vector<Polyline> lines);

} // namespace camelback
