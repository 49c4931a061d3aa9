#pragma once

#include "core/safety/safety_settings.h"
#include "core/scene/coaster/rail_line.h"
#include "core/scene/scene_settings.h"

namespace camelback {

/// Points around the track, its riders' envelope and its platforms, all of which must be above the
/// ground.
std::vector<Vec3> pointsAroundRide(const TrackPath& path, const Train& train, TrackStyle style,
                                   const EnvelopeSize& size);

} // namespace camelback
