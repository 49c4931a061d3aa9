#pragma once

#include "render/overlay.h"

namespace camelback {

struct Site;

/// The boundary and the keep-out areas, as lines that follow the ground.
Overlay siteOverlay(const Site& site);

} // namespace camelback
