#pragma once

#include "core/physics/ride.h"
#include "core/safety/finding.h"
#include "render/overlay.h"

namespace camelback {

/// A line along a span of the heartline, long enough to be seen however short the span.
OverlayLine lineOver(const TrackPath& path, Range span, Colour colour, float widthPixels);

/// Each finding's span in the colour of its severity, with a dot where it is worst.
Overlay findingMarks(const TrackPath& path, const Findings& findings);

} // namespace camelback
