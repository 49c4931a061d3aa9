#pragma once

#include "core/math/polygon.h"
#include "core/math/shared.h"
#include "core/site/site.h"

#include <optional>
#include <string>
#include <vector>

namespace camelback {

/// A drawing or photograph laid on the ground to trace over.
struct PlanImage {
    Shared<std::string> bytes; ///< The PNG or JPEG file.
    Vec2 centre;
    double width = 100.0;
    double rotationDeg = 0.0; ///< Clockwise seen from above.

    bool operator==(const PlanImage&) const = default;
};

/// A map's reference system.
struct MapSystem {
    std::string definition; ///< As PROJ takes it: a code such as "EPSG:25832", or WKT.
    std::string name;

    bool operator==(const MapSystem&) const = default;
};

/// What was brought in from outside files, stored whole so that the project needs none of them.
struct Survey {
    /// Where the project's origin lies in the survey's coordinates: metres, in the project's axes.
    std::optional<Vec3> origin;
    Shared<Terrain> terrain; ///< Takes the place of the made-up landscape.
    std::vector<Obstacle> obstacles;
    std::vector<Vec2> guide; ///< A plan without heights, to draw over.
    std::optional<PlanImage> planImage;
    /// The grid that `origin` is on, if a file has named it. Later files are converted to it.
    std::optional<MapSystem> system;

    bool operator==(const Survey&) const = default;
};

} // namespace camelback
