#pragma once

#include "core/edit/draw/draw.h"
#include "core/edit/points/influence.h"
#include "core/edit/track_edit.h"
#include "core/math/progress.h"
#include "core/project/project.h"

namespace camelback {

// Edits of a project's track that keep all that is placed along it in step. Each throws `Error` and
// changes nothing if it cannot be done.

/// The project's track, measured. Throws `Error` if it has none.
TrackPath pathOf(const Project& project);

/// Takes on an edit of the project's own track. Edit points, force spans and tunnels move with the
/// track; a force span whose track was replaced is forgotten.
void applyEdit(Project& project, const TrackEdit& edit);

/// As `applyEdit`, for one that only bends the track, which keeps the generator's segments.
void applyBend(Project& project, const TrackEdit& edit);

/// The stored edit points or, with none, those chosen automatically. `path` is the project's.
std::vector<double> editPointsOf(const Project& project, const TrackPath& path);

/// Shifts the selected edit points, and the track round them. Returns the stretch of the new track
/// that moved.
Range movePoints(Project& project, const PointSelection& selected, const Vec3& offset,
                 double falloff = 0.0);

/// Returns the new edit point's index.
std::size_t insertPoint(Project& project, double distance);

void deletePoints(Project& project, const PointSelection& selected);

/// Rolls `span`, or the whole track, to follow the felt force.
void bankByForces(Project& project, std::optional<Range> span);

/// Carries the open track on through a drawing, and banks what was drawn. If it closes the
/// circuit, its last leg is brought within the limits where that can be done.
void drawTrack(Project& project, const Drawing& drawing);

/// The edit that grows `span` anew from `seed` and the project's preferences. It must not
/// take in a pin.
TrackEdit regeneratedSpan(const Project& project, Range span, int seed,
                          const Progress& progress = {});

/// The edit that puts the open track `clip` in place of `span`, or adds it at an open end, within
/// the limits and clear of everything. The rest of the ride gives a little to meet it.
TrackEdit splicedIn(const Project& project, Range span, const Track& clip,
                    const Progress& progress = {});

/// The edit that leads the open end home to the station: by the generator's moves or, where it has
/// too little room or energy for any, by a plain way that the rest of the ride gives a little to
/// meet.
TrackEdit closedCircuit(const Project& project, const Progress& progress = {});

} // namespace camelback
