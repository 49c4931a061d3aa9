#pragma once

#include "core/io/imports/site/site_reading.h"
#include "core/math/triangle_mesh.h"

namespace camelback {

/// What a mesh is for, which is a clue to its up axis.
enum class MeshShape { Flat, Any };

/// The file's triangles in metres and the project's axes. Settles the reading's map.
TriangleMesh readSiteMesh(SiteReading& reading, MeshShape shape);

} // namespace camelback
