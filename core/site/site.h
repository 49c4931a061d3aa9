#pragma once

#include "core/math/shared.h"
#include "core/math/triangle_mesh.h"
#include "core/site/terrain.h"

#include <string>

namespace camelback {

/// Where the ride may stand.
struct Plot {
    /// A rectangle about the origin, along X and Z; 0 sets no limit that way.
    double length = 0.0;
    double width = 0.0;
    Polygon outline; ///< Takes the rectangle's place when it has corners.
    std::vector<Polygon> keepOuts;
    /// The greatest height of the ride above the ground beneath it; 0 sets no limit.
    double ceiling = 0.0;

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
