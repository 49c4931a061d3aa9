#pragma once

#include "core/scene/theming/rock/rock_field.h"

namespace camelback {

/// The field's face as a closed mesh in which every edge has exactly two triangles. To that end it
/// first clears any point of rock that touches other rock only at an edge or a corner, and crumbs
/// that the noise has broken off. The grid's border must be air.
TriangleMesh meshRock(RockField& field);

} // namespace camelback
