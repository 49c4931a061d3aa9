#pragma once

#include "core/track/track_path.h"

#include <span>

namespace camelback {

/// Fine enough to hold the tightest real track to well under a millimetre.
constexpr double usualNodeSpacing = 1.5;

/// The metres of track on each side of a replaced span that move with it.
constexpr double replacementBlend = 8.0 * usualNodeSpacing;

/// The distance of each pose along the curve through them, from 0.
std::vector<double> distancesAlong(std::span<const Pose> poses);

/// The track, without zones, through exact poses that lie closer together than `nodeSpacing`. For a
/// circuit the last pose repeats the first.
Track trackThrough(std::span<const Pose> poses, bool closed, double nodeSpacing = usualNodeSpacing);

/// The track with `span` (within 0 to its length) replaced by the curve through `poses`, which
/// start and end on the track there, save at an open end. A mismatch in curvature is blended over
/// the four nodes on each side; beyond eight nothing moves. Zones keep their places on the track
/// that stays, and stretch with the span.
Track replaceSpan(const TrackPath& path, Range span, std::span<const Pose> poses);

} // namespace camelback
