#pragma once

#include "core/scene/coaster/rail_line.h"
#include "core/scene/scene.h"
#include "core/scene/scene_settings.h"

namespace camelback {

/// Rails, spine and ties, and the hardware of each zone's drive.
Scene buildTrackModels(const RailLine& line, const StyleSettings& style);

} // namespace camelback
