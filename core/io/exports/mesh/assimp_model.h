#pragma once

#include "core/io/exports/export_options.h"
#include "core/scene/scene.h"

#include <memory>

struct aiMaterial;
struct aiMesh;

namespace camelback {

/// How a format is given a surface's colour.
enum class Colouring {
    /// Linear values, of which the reader multiplies the material's and the vertex's, as in glTF.
    Multiplied,
    /// The finished colour on each vertex, in sRGB. Most readers ignore those, so the material has
    /// their mean, as a linear value.
    Finished,
};

inline Colouring colouringOf(ExportFormat format) {
    return format == ExportFormat::Glb || format == ExportFormat::Gltf ? Colouring::Multiplied
                                                                       : Colouring::Finished;
}

/// One model in one tint.
struct AssimpModel {
    std::unique_ptr<aiMesh> mesh;
    std::unique_ptr<aiMaterial> material;
};

/// `name` is given to the mesh, and to the material after the name that it has.
AssimpModel toAssimpModel(const Model& model, Colour tint, ExportFormat format,
                          const std::string& name);

} // namespace camelback
