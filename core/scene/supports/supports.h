#pragma once

#include "core/math/progress.h"
#include "core/physics/ride.h"
#include "core/scene/supports/support_site.h"

namespace camelback {

/// All that supports are planned from.
struct SupportBrief {
    const Ride& ride;
    const RideSpace& space;
    const Ground& ground;
    const Claims& buildings; ///< With obstacles, keep-out areas and walking routes.
    Polygon boundary;
    std::vector<double> bearings; ///< Rising distances at which the station carries the track.
    double spacing = 1.0;         ///< Scales the style's usual span.
    /// The ground that rockwork covers. A steel support stands in it only if no plain one fits
    /// clear.
    std::span<const Polygon> rock;
};

struct Supports {
    std::vector<Support> all; ///< In order along the track, from the station.
    /// Stretches longer than the style allows, under which nothing fitted.
    std::vector<Range> overlongSpans;
};

/// Supports come closer together where the g accumulated along the track is higher.
Supports planSupports(const SupportBrief& brief, const Progress& progress = {});

/// Adds the members and the footer of each leg.
void claim(Claims& claims, const Support& support);

} // namespace camelback
