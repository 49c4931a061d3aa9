#pragma once

#include "core/edit/forces/force_span.h"
#include "core/physics/ride.h"

#include <optional>

namespace camelback {

/// Curves of a few points each that give what `row` now feels over `span`, to start a design from.
/// At an open end, with no track to read, they ease from the forces there to level running. Throws
/// `Error` if the train never gets through the span.
ForceCurves readForces(const TrackPath& path, const Train& train, Range span, RowChoice row);

/// `curves` with each point at what their row feels in `ride`, that long after it passes `from`.
/// Throws `Error` if it never does.
ForceCurves feltAtPoints(const Ride& ride, double from, ForceCurves curves);

/// The curves made to last `duration`: cut short, or carried on flat.
ForceCurves withDuration(ForceCurves curves, double duration);

/// The most by which the vertical or lateral force in `ride` differs from the span's curves, in g;
/// none if the train never gets there.
std::optional<double> forceMiss(const Ride& ride, const ForceSpan& designed);

} // namespace camelback
