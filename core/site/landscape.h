#pragma once

#include "core/site/terrain.h"

namespace camelback {

/// What made-up ground looks like.
struct LandscapeSettings {
    int seed = 1;
    double size = 900.0; ///< Side of the square, centred on the origin.
    double relief = 4.0; ///< From the lowest ground to the highest, before craters.
    int craters = 0;

    bool operator==(const LandscapeSettings&) const = default;
};

Terrain buildLandscape(const LandscapeSettings& settings);

} // namespace camelback
