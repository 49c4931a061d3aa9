#pragma once

#include "core/edit/track_edit.h"

namespace camelback {

/// The track with `span` straight and unbanked, joined to the rest over `falloff` metres on each
/// side. Throws `Error` if the span turns too far to have a direction.
TrackEdit straightenSpan(const TrackPath& path, Range span, double falloff);

} // namespace camelback
