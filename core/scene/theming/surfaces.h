#pragma once

#include "core/math/triangle_tree.h"
#include "core/scene/scene.h"

#include <span>

namespace camelback {

/// Whether ivy can cling to a model: ground, rock, supports, buildings and imported meshes, but not
/// track, trains, plants, icicles or rooms that are shown one at a time.
bool isClimbable(const Model& model);

/// The triangles of the climbable models, where they are in the world, that reach into any of
/// `regions`.
TriangleMesh climbableSurfaces(const Scene& scene, std::span<const Bounds> regions);

/// Where `ray` first meets a climbable model.
std::optional<SurfacePoint> pickClimbable(const Scene& scene, const Ray& ray);

} // namespace camelback
