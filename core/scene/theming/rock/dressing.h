#pragma once

#include "core/scene/park/plants.h"
#include "core/scene/theming/rock/rock_face.h"
#include "core/scene/theming/rock/routes.h"

namespace camelback {

/// What hangs from the rock or stands on it.
struct Dressing {
    /// Hangings are copies of a mesh that is a unit long, downward from the origin.
    std::vector<Instance> icicles;
    std::vector<Instance> hangingPlants;
    std::vector<Instance> bricks;
    std::vector<Instance> footprints;
    Plants plants; ///< With boulders.
};

/// One body of rock, and what its dressing must respect.
struct DressingBrief {
    const RockFace& face;
    const RockField& field;
    const Routes& routes;
    const ThemingSettings& settings;
    const ThemingSite& site;
    std::uint64_t seed = 0;
};

/// Icicles under cold ceilings, in patches, and plants under warm ones. Each is cut short of
/// riders, track, walkers and the rock below.
void addHangings(const DressingBrief& brief, Dressing& dressing);

/// Boulders, and plants by soil, light and warmth, on floors and ledges away from the routes.
void addGroundCover(const DressingBrief& brief, Dressing& dressing);

/// Where a route crosses snow on the rock.
void addFootprints(const DressingBrief& brief, Dressing& dressing);

Scene buildDressingModels(const Dressing& dressing);

} // namespace camelback
