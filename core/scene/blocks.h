#pragma once

#include "core/math/polygon.h"
#include "core/safety/envelope.h"
#include "core/scene/mesh_builder.h"
#include "core/scene/scene_settings.h"

namespace camelback {

/// What a block is faced with. Colours are looked up late, so that changing one moves nothing.
enum class Facing { Concrete, Paving, Grating, Frame, Timber, Trim, Livery, Glass, Roof, Wall };

/// A box that is part of a building.
struct Block {
    Box box;
    Facing facing = Facing::Concrete;
};

using Blocks = std::vector<Block>;

/// Between two opposite corners, given in the axes of `pose`.
Box boxIn(const Pose& pose, const Vec3& corner, const Vec3& opposite);
/// Along a line, `size.x` wide and `size.y` deep, with its depth as near to `upHint` as it can be.
Box boxAlong(const Vec3& from, const Vec3& to, const Vec2& size, const Vec3& upHint = worldUp);

std::vector<Box> boxesOf(const Blocks& blocks);

Colour colourOf(Facing facing, const StyleSettings& style, Colour wall = {});
void addBlocks(MeshBuilder& mesh, const Blocks& blocks, const StyleSettings& style,
               Colour wall = {});

/// Adds up to three models, named after `like`, so that masonry, timber and paint each have their
/// own material.
void addBuilding(Scene& scene, const Model& like, const Blocks& blocks, const StyleSettings& style,
                 Colour wall);

} // namespace camelback
