#include "core/edit/zoning/find_zones.h"

#include "core/edit/zoning/station_finder.h"
#include "core/edit/zoning/zone_trials.h"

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

Track withZonesFound(Track track, const Train& train) {
    track.zones.clear();
    const ShapeProfile shape{TrackPath(track)};
    ZoneTrials trials{.track = std::move(track), .shape = shape, .lap = {0.0, shape.length()}};
    if (shape.closed()) {
        const Range station = findStation(shape, train.length());
        trials.lap = {station.from, station.from + shape.length()};
        trials.zones.push_back(typicalZone(ZoneKind::Station, station));
    }
    addDrives(trials, emptyOnAColdDay(train));
    if (shape.closed()) {
        addFinalBrakes(trials, fullOnAHotDay(train));
    }
    return trials.zoned();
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
