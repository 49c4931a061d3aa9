#pragma once

#include "core/scene/park/paths.h"

namespace camelback {

/// A fountain in the middle of each square that is wide enough to walk round it.
Scene placeFountains(Placer& placer, const Paths& paths);

/// Lamps and benches along the paths' edges.
Scene placeFurniture(Placer& placer, const Paths& paths, std::uint64_t seed);

} // namespace camelback
