#pragma once

#include "core/project/pipeline.h"
#include "core/scene/land/water.h"

namespace camelback {

/// The ponds of the site and, unless the terrain was imported, the lakes in its basins. No lake
/// reaches the ride, or the ground at its station.
Waters watersOf(const Derived& derived);

} // namespace camelback
