#pragma once

#include "core/io/exports/export_options.h"
#include "core/io/files.h"

namespace camelback {

struct MeshFileOptions {
    ExportFormat format = ExportFormat::Glb;
    UpAxis up = UpAxis::Y; ///< Only formats with `FlatMeshes` may have Z up.
    Vec3 origin;           ///< Added to every position.
};

/// Whether a model adds any triangle to a file.
inline bool hasTriangles(const Model& model) {
    return model.mesh && !model.mesh->indices.empty() && !model.instances.empty();
}

/// The scene in metres, as the file `path` and then any that go beside it. Nothing is written.
/// Throws `Error`, naming the cause, if the scene is empty or does not suit the format.
std::vector<FileContent> meshFiles(const Scene& scene, const MeshFileOptions& options,
                                   const std::filesystem::path& path);

} // namespace camelback
