#pragma once

#include "core/site/landscape.h"
#include "core/site/site.h"

namespace camelback {

/// A pond or a lake. Water shows wherever the ground within the outline lies below its level.
struct WaterBody {
    enum class Bed { Natural, Dug };

    Polygon outline;
    double level = 0.0;
    Bed bed = Bed::Natural;

    bool operator==(const WaterBody&) const = default;
};

using Waters = std::vector<WaterBody>;

/// Each is filled to just below the lowest ground along its outline.
Waters pondsOf(const Plot& plot, const Terrain& terrain);

/// The lakes in the landscape's basins. Their water stays below all the points that must be `dry`.
Waters lakesOf(const LandscapeSettings& landscape, const Terrain& terrain,
               std::span<const Vec3> dry);

/// The height of `point` on the terrain, once the ponds have been dug.
double dugHeight(const Waters& waters, const Vec3& point);

/// From 1 at and under the waterline to 0 a little way up the bank.
double shoreAt(const Waters& waters, const Vec3& point);

} // namespace camelback
