#pragma once

#include "core/scene/land/placer.h"
#include "core/scene/scene.h"

namespace camelback {

/// A paved way with rounded ends; with a single point, a round square.
struct Path {
    std::vector<Vec2> points; ///< A few metres apart.
    double width = 0.0;
};

using Paths = std::vector<Path>;

struct PathBrief {
    /// Where every path leads: the way in to the station or to its queue house.
    Vec2 hub;
    /// Further pairs of doors to join, such as the queue house's exit and the station.
    std::vector<std::pair<Vec2, Vec2>> links;
    int destinations = 0;
    double width = 4.0;
    std::uint64_t seed = 0;
    /// The ground that the ride passes over, or null. Paths cross it only where they must.
    const Claims* underRide = nullptr;
};

/// Least-cost paths from the hub to random places, and from each of those to the next.
Paths planPaths(const Placer& placer, const PathBrief& brief);

/// Takes the paths' ground and the headroom over it.
void claim(Claims& claims, const Paths& paths, const Ground& ground);

/// A place on a path's centre line, and the path's direction and width there.
struct PathSpot {
    Vec2 place;
    Vec2 direction;
    double width = 0.0;

    /// `offset` to the right of the centre line.
    Vec2 beside(double offset) const { return place + offset * rightOf(direction); }
};

/// Spots along all the paths, about `spacing` apart.
std::vector<PathSpot> spotsAlong(const Paths& paths, double spacing);

/// Paths are drawn this far above the ground, so that it never shows through.
constexpr double pavingHeight = 0.09;

} // namespace camelback
