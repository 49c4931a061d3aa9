#pragma once

#include "core/generate/brief.h"
#include "core/math/progress.h"
#include "core/track/track.h"
#include "core/track/track_path.h"

#include <optional>

namespace camelback {

/// The track with `span` grown anew from the brief's seed and preferences. The new span is about as
/// long, has as many `inversions` unless told, joins smoothly, and leaves the train the energy that
/// it had. Only the longest part on which no drive acts is replaced, between places where riders
/// are upright. Throws `Error`, naming the cause, if no span is found that adds no error finding.
Track regenerateSpan(const Track& track, Range span, const Brief& brief,
                     const Progress& progress = {}, std::optional<int> inversions = std::nullopt);

/// Throws `Error` unless the track is open, and starts level with a station.
void requireClosable(const TrackPath& path);

/// An open track that has a station, closed within limits: a free ride from its end to a new brake
/// run that leads into its start. Throws `Error`, naming the cause, if there is no way home.
Track closeCircuit(const Track& track, const Brief& brief, const Progress& progress = {});

} // namespace camelback
