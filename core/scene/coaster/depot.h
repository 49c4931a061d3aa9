#pragma once

#include "core/scene/coaster/station.h"

namespace camelback {

/// A transfer track near the station, whose beams lead sideways into a shed for spare trains. It is
/// scenery: no train is simulated on it.
struct Depot {
    Blocks blocks;
    Polygon outline;                 ///< The ground that the shed covers.
    Range transferSpan;              ///< Along the heartline.
    std::vector<Pose> storageTracks; ///< The middle of each, on its rail line.
};

struct DepotBrief {
    const RideSpace& space;
    const Ground& ground;
    const Station& station;
    const Claims& taken;
    Polygon boundary; ///< May be empty.
    int spareTrains = 1;
};

/// Beside the straight, level track that is nearest to the station and has room. The shed holds
/// fewer trains if it must; none if not even one fits.
std::optional<Depot> planDepot(const DepotBrief& brief);

} // namespace camelback
