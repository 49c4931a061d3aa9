#pragma once

#include "core/math/triangle_mesh.h"

namespace camelback {

/// The rim of the largest patch of the mesh that is seen from above, as a closed loop of its
/// corners; empty if it has no area in plan.
std::vector<Vec3> outlineFromAbove(const TriangleMesh& mesh);

} // namespace camelback
