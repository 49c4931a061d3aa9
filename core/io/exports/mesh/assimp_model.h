#pragma once

#include "core/scene/scene.h"

#include <memory>

struct aiMaterial;
struct aiMesh;

namespace camelback {

/// How a format is given a surface's colour.
enum class Colouring {
    /// Linear values, of which the reader multiplies the material's and the vertex's, as in glTF.
    Multiplied,
    /// sRGB values: the finished colour on each vertex and, for readers that ignore those, its mean
    /// on the material.
    Finished,
};

/// One model in one tint.
struct AssimpModel {
    std::unique_ptr<aiMesh> mesh;
    std::unique_ptr<aiMaterial> material;
};

/// `name` is given to the mesh, and to the material after the name that it has.
AssimpModel toAssimpModel(const Model& model, Colour tint, Colouring colouring,
                          const std::string& name);

} // namespace camelback
