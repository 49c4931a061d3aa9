#pragma once

#include "core/io/exports/mesh/mesh_writer.h"

#include <memory>

struct aiScene;

namespace camelback {

/// The scene as Assimp exports it: a node for each part, under it one for each model, and under
/// that one for each instance. Every node has a name of its own, and one mesh at most.
std::unique_ptr<aiScene> toAssimpScene(const Scene& scene, const MeshFileOptions& options);

} // namespace camelback
