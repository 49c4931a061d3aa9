#pragma once

#include "core/scene/park/plants.h"
#include "core/scene/theming/ivy_growth.h"
#include "core/scene/theming/theming_site.h"

#include <span>

namespace camelback {

struct QueueHouse;

using IvyPlants = std::vector<IvyPlant>;

/// Each seed's plant at full growth, over the climbable models of `scenery` and clear of the ride.
/// It stays on its own side of the doors and windows of `queueHouse`, which may be null.
IvyPlants growAllIvy(std::span<const IvySeed> seeds, const ThemingSettings& settings,
                     const ThemingSite& site, const Scene& scenery,
                     const QueueHouse* queueHouse = nullptr);

/// The ivy and the rockwork's plants as they are at `growth`, from 0 to 1.
Scene buildOvergrowth(const IvyPlants& ivy, Plants onRock, const ThemingSettings& settings,
                      const ThemingSite& site, double growth);

} // namespace camelback
