#include "core/io/nl2_park/park_zones.h"

#include "core/edit/zone_edits.h"
#include "core/io/text/strings.h"

#include <fmt/core.h>

namespace camelback {
namespace {

/// A transport section that is faster than this is a launch.
constexpr double fastestTyres = 8.0;

std::optional<ZoneKind> zoneKindOf(const Nl2Section& section) {
    switch (section.kind) {
    case Nl2SectionKind::Station:
        return ZoneKind::Station;
    case Nl2SectionKind::Lift:
        return ZoneKind::Lift;
    case Nl2SectionKind::Transport:
        return section.speed > fastestTyres ? ZoneKind::Launch : ZoneKind::Transport;
    case Nl2SectionKind::Brake:
        return ZoneKind::Brake;
    default:
        return std::nullopt;
    }
}

Zone zoneFor(const Nl2Section& section, ZoneKind kind, Range span, ImportReport& report) {
    Zone zone = typicalZone(kind, span);
    if (kind == ZoneKind::Station) {
        return zone;
    }
    const double strengthG =
        section.acceleration ? *section.acceleration / gravity : zone.accelerationG;
    zone.speed = std::clamp(section.speed, zoneSpeedRange.from, zoneSpeedRange.to);
    zone.accelerationG = std::clamp(strengthG, zoneStrengthRangeG.from, zoneStrengthRangeG.to);
    zone.holds = section.isBlock;
    zone.mechanism = section.mechanism;
    if (zone.speed != section.speed || zone.accelerationG != strengthG) {
        report.warnings.push_back(fmt::format("A {} of {:.1f} m/s and {:.2f} g is beyond what a "
                                              "zone can be, and was given {:.1f} m/s "
                                              "and {:.2f} g.",
                                              titleOf(zone), section.speed, strengthG, zone.speed,
                                              zone.accelerationG));
    }
    return zone;
}

double lengthOver(const Nl2Samples& samples, Range span) {
    return distance(samples.points[static_cast<std::size_t>(span.from)],
                    samples.points[static_cast<std::size_t>(span.to)]);
}

/// A ride has one station: the longest, or of several about as long the last, where riders board.
void keepOneStation(std::vector<Zone>& zones, const Nl2Samples& samples, ImportReport& report) {
    constexpr double aboutAsLong = 0.9;
    std::vector<Zone*> stations;
    const Zone* kept = nullptr;
    for (Zone& zone : zones) {
        if (zone.kind == ZoneKind::Station) {
            stations.push_back(&zone);
            if (kept == nullptr ||
                lengthOver(samples, zone.span) >= aboutAsLong * lengthOver(samples, kept->span)) {
                kept = &zone;
            }
        }
    }
    for (Zone* station : stations) {
        if (station != kept) {
            station->kind = ZoneKind::Transport;
            station->holds = true;
        }
    }
    if (stations.size() > 1) {
        report.remarks.push_back(fmt::format("A ride has one station, so {} came in as tyres.",
                                             counted(stations.size() - 1, "other station")));
    }
}

} // namespace

std::vector<Zone> zonesOf(const Nl2Track& track, const Nl2Samples& samples, ImportReport& report) {
    std::vector<Zone> zones;
    for (std::size_t index = 0; index < track.sections.size(); ++index) {
        const Nl2Section& section = track.sections[index];
        const double end = index + 1 < track.sections.size() ? track.sections[index + 1].position
                                                             : track.lastPosition();
        const Range span{samples.indexAt(section.position), samples.indexAt(end)};
        if (const std::optional<ZoneKind> kind = zoneKindOf(section); kind && span.size() > 0.0) {
            zones.push_back(zoneFor(section, *kind, span, report));
        }
    }
    keepOneStation(zones, samples, report);
    return zones;
}

} // namespace camelback
