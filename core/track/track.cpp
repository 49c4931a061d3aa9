#include "core/track/track.h"

#include "core/math/error.h"

namespace camelback {
namespace {

constexpr std::size_t mostNodes = 500'000;
constexpr std::size_t mostZones = 200;
constexpr double shortestTrack = 0.1;
constexpr Range allowedSpeed{0.0, 150.0};
constexpr Range allowedZoneG{0.001, 10.0};
constexpr Range allowedPeakSpeed{1.0, 150.0};
constexpr Range allowedPowerKw{0.0, 100'000.0};
constexpr Range allowedPause{0.0, 60.0};
constexpr std::size_t mostPasses = 20;

bool withinReach(const Vec3& point) {
    constexpr Range reach{-farthestCoordinate, farthestCoordinate};
    return reach.contains(point.x) && reach.contains(point.y) && reach.contains(point.z);
}

void validateNodes(const Track& track) {
    if (track.nodes.size() < QuinticLayout::order || track.nodes.size() > mostNodes) {
        throw Error("a track needs from {} to {} nodes, and this one has {}", QuinticLayout::order,
                    mostNodes, track.nodes.size());
    }
    if (track.ups.size() != track.nodes.size()) {
        throw Error("the track has {} nodes but {} up vectors", track.nodes.size(),
                    track.ups.size());
    }
    double extent = track.closed ? distance(track.nodes.front(), track.nodes.back()) : 0.0;
    for (std::size_t i = 0; i < track.nodes.size(); ++i) {
        if (!withinReach(track.nodes[i]) || !withinReach(track.ups[i])) {
            throw Error("track node {} is not a point within {:.0f} km of the origin", i + 1,
                        farthestCoordinate / 1000.0);
        }
        extent += i > 0 ? distance(track.nodes[i - 1], track.nodes[i]) : 0.0;
    }
    if (extent < shortestTrack || extent > longestTrack) {
        throw Error("a track must be from {} m to {:.0f} km long, and this one is {:.1f} m",
                    shortestTrack, longestTrack / 1000.0, extent);
    }
}

void validateDrive(const Zone& zone) {
    const std::string_view kind = nameOf(zoneKindNames, zone.kind);
    if (zone.holds && !canHold(zone.kind)) {
        throw Error("only a brake or a transport zone can be set to hold a train, not a {}", kind);
    }
    if (zone.mechanism == Mechanism::Magnetic && !canBeMagnetic(zone.kind)) {
        throw Error("only a brake or a launch can be magnetic, not a {}", kind);
    }
    if (!allowedPeakSpeed.contains(zone.peakSpeed) || !allowedPowerKw.contains(zone.powerKw)) {
        throw Error("a {} zone needs a peak speed from {} to {} m/s, and a power up to {} kW", kind,
                    allowedPeakSpeed.from, allowedPeakSpeed.to, allowedPowerKw.to);
    }
    if (zone.passes.size() > mostPasses) {
        throw Error("a {} zone may have {} passes, and this one has {}", kind, mostPasses,
                    zone.passes.size());
    }
    for (const Pass& pass : zone.passes) {
        if (pass && !allowedSpeed.contains(std::abs(*pass))) {
            throw Error("a pass of a {} zone may be as fast as {} m/s, not {}", kind,
                        allowedSpeed.to, *pass);
        }
        if (pass == 0.0 && (zone.kind != ZoneKind::Station || &pass != &zone.passes.back())) {
            throw Error("only the last pass of a station can stop the train");
        }
    }
}

void validatePause(const Zone& zone) {
    const std::string_view kind = nameOf(zoneKindNames, zone.kind);
    if (!allowedPause.contains(zone.pause)) {
        throw Error("the pause of a {} zone must be from {} to {} s, not {}", kind,
                    allowedPause.from, allowedPause.to, zone.pause);
    }
    if (zone.pause > 0.0 && !canHold(zone.kind)) {
        throw Error("only a brake or a transport zone can pause a train, not a {}", kind);
    }
    if (zone.pause > 0.0 && !zone.passes.empty()) {
        throw Error("a {} zone that pauses every train cannot have passes too", kind);
    }
}

void validateZone(const Zone& zone) {
    const std::string_view kind = nameOf(zoneKindNames, zone.kind);
    if (!Range{0.0, 2.0 * longestTrack}.contains(zone.span.from) ||
        !Range{zone.span.from, 2.0 * longestTrack}.contains(zone.span.to)) {
        throw Error("a {} zone cannot run from {} m to {} m", kind, zone.span.from, zone.span.to);
    }
    if (!allowedSpeed.contains(zone.speed)) {
        throw Error("the speed of a {} zone must be from {} to {} m/s, not {}", kind,
                    allowedSpeed.from, allowedSpeed.to, zone.speed);
    }
    if (!allowedZoneG.contains(zone.accelerationG)) {
        throw Error("the strength of a {} zone must be from {} to {} g, not {}", kind,
                    allowedZoneG.from, allowedZoneG.to, zone.accelerationG);
    }
    validateDrive(zone);
    validatePause(zone);
}

} // namespace

const Zone* findZone(const Track& track, ZoneKind kind) {
    const auto found = std::ranges::find(track.zones, kind, &Zone::kind);
    return found == track.zones.end() ? nullptr : &*found;
}

void validate(const Track& track) {
    validateNodes(track);
    if (track.zones.size() > mostZones) {
        throw Error("a track may have {} zones, and this one has {}", mostZones,
                    track.zones.size());
    }
    std::ranges::for_each(track.zones, validateZone);
    if (!allowedSpeed.contains(track.entrySpeed)) {
        throw Error("the entry speed must be from {} to {} m/s, not {}", allowedSpeed.from,
                    allowedSpeed.to, track.entrySpeed);
    }
}

} // namespace camelback
