#pragma once

#include "core/structure/frame/frame_model.h"
#include "core/structure/structure_settings.h"

namespace camelback {

BeamSection tubeSection(const TubeSize& size);

/// A welded box, `size.x` wide and `size.y` deep.
BeamSection boxSection(const Vec2& size, double wall);

} // namespace camelback
