#include "core/edit/zone_edits.h"

#include "core/edit/spans.h"
#include "core/math/error.h"

#include <charconv>
#include <sstream>

namespace camelback {

namespace {

constexpr double trimmedSpeedShare = 0.9;
constexpr double trimStrengthG = 0.3;
constexpr std::string_view freePass = "free";
constexpr std::string_view stopPass = "stop";

void requireZone(const TrackPath& path, const Zone& zone) {
    requireSpan(path, zone.span, shortestZone);
    if (!zoneSpeedRange.contains(zone.speed)) {
        throw Error("a zone's speed must be from {} to {} m/s", zoneSpeedRange.from,
                    zoneSpeedRange.to);
    }
    if (!zoneStrengthRangeG.contains(zone.accelerationG)) {
        throw Error("a zone's strength must be from {} to {} g", zoneStrengthRangeG.from,
                    zoneStrengthRangeG.to);
    }
}

/// What is left of `span` outside `taken`.
std::vector<Range> partsOutside(const TrackPath& path, Range span, Range taken) {
    std::vector<Range> parts;
    double from = span.from;
    for (const double lap : {-1.0, 0.0, 1.0}) {
        const double shift = path.closed() ? lap * path.length() : 0.0;
        parts.push_back({from, std::min(span.to, taken.from + shift)});
        from = std::max(from, taken.to + shift);
    }
    parts.push_back({from, span.to});
    std::erase_if(parts, [](Range part) { return part.size() < shortestZone; });
    return parts;
}

Track withZoneAmong(const TrackPath& path, const std::vector<Zone>& others, Zone zone) {
    requireZone(path, zone);
    zone.span = spanOn(path, zone.span);
    Track track = path.track();
    track.zones = {zone};
    for (const Zone& other : others) {
        const bool isStation = other.kind == ZoneKind::Station;
        if (isStation && zone.kind == ZoneKind::Station) {
            continue;
        }
        if (overlapOf(path, other.span, zone.span) < samePlace) {
            track.zones.push_back(other);
            continue;
        }
        if (isStation) {
            throw Error("a {} cannot lie in the station; shorten or move the station first",
                        nameOf(zoneKindNames, zone.kind));
        }
        for (const Range part : partsOutside(path, other.span, zone.span)) {
            track.zones.emplace_back(other).span = spanOn(path, part);
        }
    }
    std::ranges::stable_sort(track.zones, {}, [](const Zone& each) { return each.span.from; });
    validate(track);
    return track;
}

} // namespace

Track addZone(const TrackPath& path, Zone zone) {
    return withZoneAmong(path, path.track().zones, std::move(zone));
}

Track changeZone(const TrackPath& path, std::size_t index, const Zone& zone) {
    return withZoneAmong(path, removeZone(path.track(), index).zones, zone);
}

Track removeZone(Track track, std::size_t index) {
    if (index >= track.zones.size()) {
        throw Error("the track has no zone number {}", index + 1);
    }
    track.zones.erase(track.zones.begin() + static_cast<std::ptrdiff_t>(index));
    return track;
}

std::optional<std::size_t> zoneAt(const TrackPath& path, double distance) {
    const std::vector<Zone>& zones = path.track().zones;
    for (std::size_t index = 0; index < zones.size(); ++index) {
        if (covers(path, zones[index].span, distance)) {
            return index;
        }
    }
    return std::nullopt;
}

Range roomForZone(const TrackPath& path, std::size_t index) {
    const std::vector<Zone>& zones = path.track().zones;
    const Range own = zones.at(index).span;
    const double lap = path.length();
    Range room{0.0, lap};
    if (path.closed()) {
        room = {zones.back().span.to - lap, zones.front().span.from + lap};
    }
    if (index > 0) {
        room.from = zones[index - 1].span.to;
    }
    if (index + 1 < zones.size()) {
        room.to = zones[index + 1].span.from;
    }
    return {std::min(room.from, own.from), std::max(room.to, own.to)};
}

std::vector<Pass> parsePasses(std::string_view text, UnitSystem units) {
    std::string spaced(text);
    std::ranges::replace(spaced, ',', ' ');
    std::istringstream words(spaced);
    std::vector<Pass> passes;
    for (std::string word; words >> word;) {
        if (word == freePass || word == stopPass) {
            passes.push_back(word == stopPass ? Pass(0.0) : std::nullopt);
            continue;
        }
        double speed = 0.0;
        const char* const end = word.data() + word.size();
        const auto [next, error] =
            std::from_chars(word.data() + (word[0] == '+' ? 1 : 0), end, speed);
        if (error != std::errc() || next != end) {
            throw Error("a pass is a speed, {} or {}, not \"{:.30}\"", freePass, stopPass, word);
        }
        passes.emplace_back(displayUnit(Unit::MetresPerSecond, units).held(speed));
    }
    return passes;
}

std::string passesText(std::span<const Pass> passes, UnitSystem units) {
    std::string text;
    for (const Pass& pass : passes) {
        text += text.empty() ? "" : ", ";
        if (pass && *pass != 0.0) {
            text += fmt::format("{:.4g}", displayUnit(Unit::MetresPerSecond, units).shown(*pass));
        } else {
            text += pass ? stopPass : freePass;
        }
    }
    return text;
}

Zone trimBrake(Range span, double passingSpeed) {
    const double speed =
        std::clamp(trimmedSpeedShare * passingSpeed, zoneSpeedRange.from, zoneSpeedRange.to);
    return {ZoneKind::Brake, span, speed, trimStrengthG};
}

} // namespace camelback
