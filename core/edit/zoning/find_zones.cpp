#include "core/edit/zoning/find_zones.h"

#include "core/edit/zoning/station_finder.h"
#include "core/edit/zoning/zone_trials.h"
#include "core/safety/check_blocks.h"

namespace camelback {
namespace {

/// The head that a train may lose a metre after the summit, going that way (1 or -1), and still
/// clear every other crest of the lap.
double affordableLossSlope(const ShapeProfile& shape, double way) {
    constexpr int crestLength = 30;
    const double summit = shape.summitWithin({0.0, shape.length()});
    double slope = 1.0;
    double last = shape.at(summit).height;
    bool rising = false;
    for (int ridden = crestLength; ridden < shape.length() - crestLength; ++ridden) {
        const double height = shape.at(summit + way * ridden).height;
        if (rising && height < last) {
            slope = std::min(slope, (shape.at(summit).height - last) / ridden);
        }
        rising = height > last;
        last = height;
    }
    return slope;
}

} // namespace

Track withZonesFound(Track track, const Train& train, RollIs roll) {
    track.zones.clear();
    const ShapeProfile shape{TrackPath(track)};
    ZoneTrials trials{
        .track = std::move(track), .roll = roll, .shape = shape, .lap = {0.0, shape.length()}};
    if (shape.closed()) {
        const Range station = findStation(shape, train.length());
        trials.lap = {station.from, station.from + shape.length()};
        trials.zones.push_back(typicalZone(ZoneKind::Station, station));
    }
    addDrives(trials, emptyOnAColdDay(train));
    if (shape.closed()) {
        addCourseBrakes(trials, train);
        addFinalBrakes(trials, fullOnAHotDay(train));
    }
    return trials.zoned();
}

Track withHoldsFound(Track track, const Train& train) {
    constexpr double holdingBrakeStepG = 0.15;
    const auto faultsOf = [&train](const Track& tried) {
        const Ride ride = simulate(tried, train);
        return checkHolds(ride, simulate(ride.rails, fullOnAHotDay(train))).size();
    };
    if (!track.closed || findZone(track, ZoneKind::Brake) == nullptr) {
        return track;
    }
    const std::size_t faults = faultsOf(track);
    for (std::size_t index = 0; index < track.zones.size(); ++index) {
        Zone& zone = track.zones[index];
        const Zone& before = track.zones[(index + track.zones.size() - 1) % track.zones.size()];
        if (zone.kind == ZoneKind::Brake ||
            (canHold(zone.kind) && before.kind == ZoneKind::Brake)) {
            const Zone plain = zone;
            zone.holds = true;
            // It takes more to stop a train short of a brake's end than to slow it.
            while (faultsOf(track) > faults) {
                if (zone.kind != ZoneKind::Brake || zone.accelerationG >= hardestBrakeG) {
                    zone = plain;
                    break;
                }
                zone.accelerationG =
                    std::min(zone.accelerationG + holdingBrakeStepG, hardestBrakeG);
            }
        }
    }
    return track;
}

bool seemsBackwards(const Track& track) {
    constexpr double leastRealLossSlope = 0.015;
    constexpr double clearlyBetter = 1.5;
    constexpr double lateInTheLap = 0.7;
    const ShapeProfile shape{TrackPath(track)};
    if (!track.closed || hasLiftHill(shape)) {
        return false;
    }
    Track reversed = track;
    std::ranges::reverse(reversed.nodes);
    const double forwards = affordableLossSlope(shape, 1.0);
    const double backwards = affordableLossSlope(shape, -1.0);
    const double station = findStation(shape, Train().length()).from;
    const double toSummit = shape.summitWithin({station, station + shape.length()}) - station;
    if (hasLiftHill(ShapeProfile(TrackPath(reversed))) ||
        toSummit > lateInTheLap * shape.length()) {
        return backwards > forwards;
    }
    return forwards < leastRealLossSlope && backwards > clearlyBetter * forwards;
}

} // namespace camelback
