#pragma once

#include "core/math/random.h"
#include "core/scene/park/paths.h"

namespace camelback {

/// A place on a path where something may go, with random numbers of its own.
struct PathSite {
    PathSpot spot;
    double rank = 0.0; ///< From 0 to 1; the lowest are taken first.
    Random random{0};
};

/// One site for each square of a grid that the paths' centre lines cross, in order of rank. A site
/// depends only on its square and on the paving there, so rerouting one path leaves all the sites
/// elsewhere as they were.
std::vector<PathSite> sitesAlong(const Paths& paths, double spacing, std::uint64_t seed);

} // namespace camelback
