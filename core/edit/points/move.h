#pragma once

#include "core/edit/points/influence.h"
#include "core/edit/track_edit.h"

namespace camelback {

/// Shifts the heartline by `offset` times its influence, keeping its bank. Throws `Error` if the
/// track would fold.
TrackEdit moveTrack(const TrackPath& path, const Influence& influence, const Vec3& offset);

} // namespace camelback
