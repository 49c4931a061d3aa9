#pragma once

#include "core/scene/park/paths.h"

namespace camelback {

/// Lamps and benches along the paths' edges.
Scene placeFurniture(Placer& placer, const Paths& paths);

} // namespace camelback
