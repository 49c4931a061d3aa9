#pragma once

#include "core/scene/theming/rock/rock_field.h"
#include "core/scene/theming/theming_site.h"

namespace camelback {

/// Cuts out the rider envelope and the track, with enough to spare that the mesh clears them too.
void carveRide(RockField& field, const RideSpace& space);

/// Ends the rock a little way under the ground, and within the grid.
void cutBelowGround(RockField& field, const Ground& ground);

} // namespace camelback
