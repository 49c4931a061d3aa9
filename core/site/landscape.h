#pragma once

#include "core/math/scalar.h"
#include "core/site/terrain.h"

namespace camelback {

/// The ranges within which each crater's profile is drawn; their ends may come in either order.
struct CraterRanges {
    Range radius{30.0, 60.0}; ///< Of the rim.
    Range depth{4.0, 9.0};    ///< Of the floor below the ground around.
    Range floorShare{0.25, 0.5};
    Range wallSlopeDeg{20.0, 35.0};
    Range rimHeight{1.5, 3.5};
    Range apronShare{0.5, 0.9}; ///< How far the apron reaches beyond the rim, in radii.

    bool operator==(const CraterRanges&) const = default;
};

/// What made-up ground looks like.
struct LandscapeSettings {
    int seed = 1;
    double size = 900.0;     ///< Side of the square, centred on the origin.
    int resolution = 256;    ///< Cells along a side.
    double relief = 4.0;     ///< From the lowest ground to the highest, before craters.
    double hillSize = 220.0; ///< Across the broadest layer of noise.
    double roughness = 0.4;  ///< The strength of each finer layer against the last.
    int craters = 0;
    int basins = 0; ///< Like craters, but twice as wide and without a rim.
    CraterRanges craterRanges;
    double erosion = 0.0; ///< How much rain has run over the ground, from 0 to 1.
    /// Whether ground, made-up or imported, is dug away where the track would cut it.
    bool lowerForTrack = true;
    double basinWater = 0.6; ///< How full the basins are, from 0 to 1. It changes no height.

    bool operator==(const LandscapeSettings&) const = default;
};

/// Ground about a height of 0. Projects store only the settings, so the heights that given settings
/// produce must never change.
Terrain buildLandscape(const LandscapeSettings& settings);

/// A circle that holds all of a basin's hollow.
struct Basin {
    Vec2 centre;
    double radius = 0.0;
};

std::vector<Basin> basinsOf(const LandscapeSettings& settings);

} // namespace camelback
