#pragma once

#include "core/io/exports/export_options.h"
#include "core/physics/ride.h"
#include "core/physics/roughness.h"
#include "core/site/terrain.h"

namespace camelback {

/// What a force table is made from.
struct ForceTableSource {
    const Ride& ride;
    const Terrain& ground;
    Roughness roughness;
    Vec3 origin; ///< Added to every position.
};

/// One seat's place, frame and forces from dispatch to the end of the run, as CSV. `step` is in
/// seconds or metres. Throws `Error` if the train has no such row, or the table would be too long.
std::string forceTableText(const ForceTableSource& source, const ForceTableOptions& options,
                           std::optional<double> step = std::nullopt);

} // namespace camelback
