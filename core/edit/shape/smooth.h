#pragma once

#include "core/edit/track_edit.h"

namespace camelback {

/// Ripples up to about this long are what smoothing usually has to take out.
constexpr double usualSmoothingLength = 30.0;

/// The track with ripples shorter than `wavelength` taken out of the heartline and the roll over
/// `span`. Longer shapes keep their size.
TrackEdit smoothSpan(const TrackPath& path, Range span, double wavelength = usualSmoothingLength);

} // namespace camelback
