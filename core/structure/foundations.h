#pragma once

#include "core/structure/structure.h"

namespace camelback {

/// One for each footer, shared ones once, in order along the track; then the station's bearings.
/// Their loads and pads are still to be found.
std::vector<Foundation> foundationsOf(std::span<const Support> supports, const SupportBrief& brief);

/// Fits each pier to the thickest leg on it, as far as there is room.
void fitPiers(Structure& structure, const SupportBrief& brief);

/// Gives each foundation the pad that its loads need, and adds up the concrete and the digging.
void sizePads(Structure& structure, const StructureSettings& settings);

} // namespace camelback
