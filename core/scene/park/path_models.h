#pragma once

#include "core/scene/land/climate.h"
#include "core/scene/park/paths.h"

namespace camelback {

/// Paving and kerbs, draped over the ground.
Scene buildPathModels(const Paths& paths, const Ground& ground, const Climate& climate);

} // namespace camelback
