#pragma once

#include "core/edit/refit/spot_motion.h"

namespace camelback {

/// Any measure but `Track`, at `here`. Rates of change are taken on the way to `next`, which may be
/// the same spot at the track's end.
template <typename Number>
Number measureAt(Measure measure, const RefitBasis& basis, const SpotMotion<Number>& here,
                 const SpotMotion<Number>& next);

/// Fills in the contacts of `bent`, and what is measured at its spots.
void takeMeasures(BentTrack& bent, const RefitBasis& basis, const Calibration& calibration);

/// The distance that a spot should keep from other track.
double gapWantedAt(const Spot& spot, const RefitBasis& basis);

} // namespace camelback
