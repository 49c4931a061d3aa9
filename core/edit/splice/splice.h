#pragma once

#include "core/edit/splice/rough_edit.h"
#include "core/physics/banking.h"
#include "core/site/terrain.h"

namespace camelback {

/// `span` of a ride as an open track of its own, entered at the speed that the train has there.
/// Its drives come too, but for the station. Throws `Error` if the train never gets there.
Track copySpan(const TrackPath& path, const Train& train, Range span);

/// The track with left and right exchanged.
Track mirrored(Track track);

/// Ways of putting the open track `clip` in place of `span`, or of adding it at an open end, the
/// most promising first. Throws `Error` if the train never reaches the span or could not get over
/// the clip, or there is no room.
std::vector<RoughEdit> roughSplices(const TrackPath& path, const Train& train, Range span,
                                    const Track& clip, const Terrain& terrain,
                                    const BankingSettings& banking);

} // namespace camelback
