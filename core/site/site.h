#pragma once

#include "core/math/shared.h"
#include "core/math/triangle_mesh.h"
#include "core/site/terrain.h"

#include <string>

namespace camelback {

/// A keep-out area that the ride may fly over, though nothing may stand in it.
struct LowKeepOut {
    Polygon outline;
    double height = 0.0; ///< Above the ground, which the rider envelope must clear.
    bool isPond = false; ///< Only its look: it is dug out and filled with water.

    bool operator==(const LowKeepOut&) const = default;
};

/// Where the ride may stand.
struct Plot {
    /// A rectangle about the origin, along X and Z; 0 sets no limit that way.
    double length = 0.0;
    double width = 0.0;
    Polygon outline; ///< Takes the rectangle's place when it has corners.
    std::vector<Polygon> keepOuts;
    /// The greatest height of the ride above the ground beneath it; 0 sets no limit.
    double ceiling = 0.0;
    std::vector<LowKeepOut> lowKeepOuts;
    /// The way for a ride to follow, from its station and round to it again; it may be empty.
    Polygon guideLine;

    bool operator==(const Plot&) const = default;
};

/// Something solid that riders must clear.
struct Obstacle {
    std::string name;
    Shared<TriangleMesh> mesh;

    bool operator==(const Obstacle&) const = default;
};

/// Everything about the place that a ride has to respect.
struct Site {
    Shared<Terrain> terrain = flatTerrain();
    Plot plot;
    std::vector<Obstacle> obstacles;

    bool operator==(const Site&) const = default;
};

/// The outline or the rectangle; empty when the plot has no limit.
Polygon boundaryOf(const Plot& plot);

} // namespace camelback
