#pragma once

#include "core/scene/scene.h"

#include <span>

namespace camelback {

/// A few tints that stand for those of many instances. No mesh format tints a node, so each tint
/// costs a copy of the mesh.
struct TintPalette {
    std::vector<Colour> tints;
    std::vector<std::size_t> tintOfInstance;
};

/// At most `most` tints, and no more than bring every instance within a step or two of its own.
TintPalette choosePalette(std::span<const Instance> instances, std::size_t most);
/// The same for any colours, to within `tolerance` of 255.
TintPalette choosePalette(std::span<const Colour> colours, std::size_t most, int tolerance);

} // namespace camelback
