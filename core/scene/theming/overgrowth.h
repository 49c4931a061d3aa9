#pragma once

#include "core/scene/park/plants.h"
#include "core/scene/theming/ivy_growth.h"
#include "core/scene/theming/theming_site.h"

#include <span>

namespace camelback {

using IvyPlants = std::vector<IvyPlant>;

/// Each seed's plant at full growth, over the climbable models of `scenery` and clear of the ride.
IvyPlants growAllIvy(std::span<const IvySeed> seeds, const ThemingSettings& settings,
                     const ThemingSite& site, const Scene& scenery);

/// The ivy and the rockwork's plants as they are at `growth`, from 0 to 1.
Scene buildOvergrowth(const IvyPlants& ivy, Plants onRock, const ThemingSettings& settings,
                      const ThemingSite& site, double growth);

} // namespace camelback
