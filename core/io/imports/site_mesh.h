#pragma once

#include "core/io/imports/file_axes.h"
#include "core/math/triangle_mesh.h"

namespace camelback {

/// What a mesh is for, which is a clue to its up axis.
enum class MeshShape { Flat, Any };

/// The file's triangles in metres and the project's axes; reports the unit and the up axis.
TriangleMesh readSiteMesh(const std::filesystem::path& path, const CoordinateOptions& options,
                          MeshShape shape, ImportReport& report);

} // namespace camelback
