#pragma once

#include "core/site/terrain.h"

#include <cstdint>

namespace camelback {

/// Hydraulic erosion: drops of rain run downhill one after another, take up soil where they gather
/// speed and lay it down where they slow. An `amount` of 1 is one drop for each cell.
void erode(Terrain& terrain, double amount, std::uint64_t seed);

} // namespace camelback
