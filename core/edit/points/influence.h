#pragma once

#include "core/track/track_path.h"

#include <set>
#include <vector>

namespace camelback {

/// How far each node takes part in an edit: about 1 for fully, and exactly 0 for not at all.
using Influence = std::vector<double>;

/// Some of a track's edit points, by index.
using PointSelection = std::set<std::size_t>;

/// Selected points that are neighbours; a run may wrap on a circuit.
struct PointRun {
    std::size_t first = 0;
    std::size_t count = 0;
};

std::vector<PointRun> runsOf(const PointSelection& selected, std::size_t pointCount, bool closed);

/// Full at the selected points and between neighbours that are both selected. It fades out by the
/// next point on each side, or over `falloff` metres if that is farther.
Influence influenceOfPoints(const TrackPath& path, const std::vector<double>& points,
                            const PointSelection& selected, double falloff = 0.0);

/// Full over `span`, fading out over `falloff` metres on each side.
Influence influenceOfSpan(const TrackPath& path, Range span, double falloff);

/// The shortest span outside which no node takes part.
Range reachOf(const TrackPath& path, const Influence& influence);

} // namespace camelback
