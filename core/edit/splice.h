#pragma once

#include "core/edit/track_edit.h"
#include "core/physics/banking.h"
#include "core/site/terrain.h"

namespace camelback {

/// `span` of a ride as an open track of its own, entered at the speed that the train has there.
/// Its drives come too, but for the station. Throws `Error` if the train never gets there.
Track copySpan(const TrackPath& path, const Train& train, Range span);

/// The track with left and right exchanged.
Track mirrored(Track track);

/// The track with the open track `clip` in place of `span`, or added at an open end. The clip keeps
/// its shape, and takes the best place by `ClipFitting` in which the train still gets round, or
/// failing that gets through it. The joins are banked automatically. Throws `Error` if the train
/// never reaches the span or cannot get through the clip, or there is no room.
TrackEdit spliceIn(const TrackPath& path, const Train& train, Range span, const Track& clip,
                   const Terrain& terrain, const BankingSettings& banking);

} // namespace camelback
