#pragma once

#include "core/project/presets.h"
#include "core/project/project.h"

namespace camelback {

// Each gives a closed ride whose notes say how it was made.
Project splicedRide(Preset preset);
Project drawnHyper();
Project drawnLooper();
Project terrainRide();
Project outAndBackHyper();
Project loopAndCorkscrews();

} // namespace camelback
