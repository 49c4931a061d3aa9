#pragma once

#include "core/scene/theming/theming.h"

#include <span>

namespace camelback {

/// The first of rock, brick, ice, snow or plant(s) that is a word of a material's name, in either
/// case; rock if none is.
RockSurface surfaceNamed(std::string_view material);

/// Larger than this across, a mesh is taken to be in centimetres or millimetres.
constexpr double largestBlockout = 400.0;

/// A blockout with the middle of its underside as its own origin, left where the mesh was. One that
/// is too large is scaled down by a power of ten. Throws `Error` if the mesh has no area, or too
/// many triangles.
Blockout blockoutFrom(std::string name, TriangleMesh mesh,
                      std::span<const std::string> materialNames,
                      std::span<const std::uint32_t> materialOfTriangle);

/// The rough shape where it stands in the world.
BlockoutMesh roughShapeOf(const Blockout& blockout);
BlockoutMesh roughShapeOf(const RockBox& box);

} // namespace camelback
