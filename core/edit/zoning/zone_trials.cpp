#include "core/edit/zoning/zone_trials.h"

#include "core/physics/speed_profile.h"

namespace camelback {

Track ZoneTrials::zoned() const {
    Track result = track;
    for (Zone zone : zones) {
        const double from = track.closed ? wrap(zone.span.from, shape.length()) : zone.span.from;
        zone.span = {from, from + zone.span.size()};
        result.zones.push_back(zone);
    }
    std::ranges::sort(result.zones, {}, [](const Zone& zone) { return zone.span.from; });
    return result;
}

Ride ZoneTrials::run(const Train& train) const {
    return simulateOnHeartline(zoned(), train);
}

} // namespace camelback
