#pragma once

#include "core/edit/points/influence.h"
#include "core/edit/track_edit.h"

namespace camelback {

/// Takes out a run of edit points. The track then goes the gentlest way between their neighbours,
/// or ends at the neighbour of an open end. Throws `Error` if too few points would be left.
TrackEdit deleteRun(const TrackPath& path, const std::vector<double>& points, PointRun run);

} // namespace camelback
