#include "core/edit/zoning/zone_trials.h"

#include "core/math/head.h"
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
    return roll == RollIs::Designed ? simulate(zoned(), train)
                                    : simulateOnHeartline(zoned(), train);
}

double ZoneTrials::homeStretchStart() const {
    constexpr double longest = 250.0;
    constexpr double steepest = radians(12.0);
    constexpr double mostClimb = 1.0;
    double highestAhead = shape.at(lap.to).height;
    return shape.reachWhile(
        lap.to, std::max(zones.back().span.to, lap.to - longest), [&](const ShapeSample& sample) {
            highestAhead = std::max(highestAhead, sample.height);
            return std::abs(sample.pitch) < steepest && sample.height > highestAhead - mostClimb;
        });
}

double ZoneTrials::strainAt(double distance, double speed) const {
    constexpr double usualMostG = 4.0;
    const ShapeSample& sample = shape.at(distance);
    return roll == RollIs::Designed ? std::abs(sample.lateralAt(speed))
                                    : excessOver(length(sample.forceAt(speed)), usualMostG);
}

double ZoneTrials::headToLose(Range span, const SpeedProfile& speeds, double speed) const {
    const double fall = shape.at(span.from).height - shape.at(span.to).height;
    return excessOver(headOf(speeds.at(span.from)) + fall, headOf(speed));
}

Zone ZoneTrials::brakeOn(Range span, const SpeedProfile& speeds, double speed) const {
    Zone brake = typicalZone(ZoneKind::Brake, span);
    brake.speed = speed;
    brake.accelerationG =
        std::clamp(headToLose(span, speeds, speed) / span.size(), gentlestBrakeG, hardestBrakeG);
    return brake;
}

} // namespace camelback
