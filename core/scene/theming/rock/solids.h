#pragma once

#include "core/scene/theming/rock/rock_field.h"

namespace camelback {

void addBox(RockField& field, const RockBox& box);

/// Adds all that `shape` shuts off from the open air, whichever way its triangles face and however
/// its parts overlap. A face with air on both sides becomes a wall.
void addRoughShape(RockField& field, const BlockoutMesh& shape);

/// Half the thickness of such a wall, and of the thinnest box.
double wallHalfThickness(const RockField& field);

} // namespace camelback
