#include "core/scene/coaster/station.h"

#include "core/scene/coaster/station_layout.h"

namespace camelback {
namespace {

/// The usual size, then those for where other track passes close by.
constexpr std::array<StationSize, 3> stationSizes{
    {{3.6, 1.9, 0.36}, {2.6, 0.9, 0.2}, {1.6, 0.5, 0.06}}};

Range platformSpan(const Zone& zone, const Train& train) {
    const double reach = 0.5 * train.length() + platformOverrun;
    return {zone.span.middle() - reach, zone.span.middle() + reach};
}

/// 1 if there is more open ground to the right of `middle` than to its left, else -1.
double roomierSide(const Pose& middle, const TrackPath& path) {
    const std::vector<Vec2> outline = placesAlong(path);
    // Ground within the circuit is worth less, as paths must pass under the track to it.
    constexpr double worthInside = 0.4;
    constexpr std::array probeDistances{8.0, 16.0, 30.0};
    const auto roomAt = [&](double side) {
        double room = 0.0;
        for (const double out : probeDistances) {
            const double depth =
                depthInside(outline, inPlan(placed(middle, {0.0, 0.0, side * out})));
            room += (depth > 0.0 ? worthInside * depth : -depth) / out;
        }
        return room;
    };
    return roomAt(1.0) >= roomAt(-1.0) ? 1.0 : -1.0;
}

} // namespace

std::vector<Vec3> pointsAroundPlatforms(const RailLine& line, const Train& train,
                                        const EnvelopeSize& size) {
    std::vector<Vec3> points;
    if (const Zone* zone = findZone(line.path().track(), ZoneKind::Station)) {
        for (const Pose& pose : line.evenRun(platformSpan(*zone, train), usualStationBay).poses) {
            for (const double side : {-1.0, 1.0}) {
                points.push_back(placed(levelled(pose),
                                        {0.0, deckLevel(train, size),
                                         side * (size.halfWidth + stationSizes[0].boardingWidth)}));
            }
        }
    }
    return points;
}

std::optional<Station> planStation(const RideSpace& space, const Ground& ground) {
    const Zone* zone = findZone(space.path().track(), ZoneKind::Station);
    if (zone == nullptr) {
        return std::nullopt;
    }
    const Range span = platformSpan(*zone, space.train());
    const double roomier = roomierSide(levelled(space.line().at(span.middle())), space.path());
    std::optional<Station> best;
    for (const StationSize& size : stationSizes) {
        for (const double side : {roomier, -roomier}) {
            Station station = layOutStation(space, ground, span, side, size);
            if (station.blocksLeftOut == 0) {
                return station;
            }
            if (!best || station.blocksLeftOut < best->blocksLeftOut) {
                best = std::move(station);
            }
        }
    }
    return best;
}

} // namespace camelback
