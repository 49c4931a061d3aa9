#pragma once

#include "core/physics/train.h"
#include "core/safety/finding.h"
#include "core/safety/safety_settings.h"
#include "core/site/site.h"
#include "core/track/track_path.h"

namespace camelback {

/// The checks that need no simulation: the tightest radius, and the rider envelope against other
/// track, the ground, the plot and the site's obstacles. The findings are not yet merged.
Findings checkShape(const TrackPath& path, const Train& train, const Site& site,
                    const SafetySettings& settings);

/// A warning wherever `terrain`, which is yet to be lowered for the track, must be dug out deeper
/// than is advised.
Findings checkCuttings(const TrackPath& path, const Train& train, const Terrain& terrain,
                       const SafetySettings& settings);

} // namespace camelback
