#pragma once

#include "core/edit/track_edit.h"

namespace camelback {

/// The open track that is just `span`, to the nearest node, with its shape exactly as it was.
TrackEdit keepSpan(const TrackPath& path, Range span);

/// The track up to `distance`, with an open end there. A circuit is kept from the back of its
/// station, or from its start if it has none.
TrackEdit cutAfter(const TrackPath& path, double distance);

} // namespace camelback
