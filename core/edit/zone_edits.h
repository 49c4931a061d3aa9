#pragma once

#include "core/math/units.h"
#include "core/track/track_path.h"

#include <optional>

namespace camelback {

constexpr double shortestZone = 1.0;
constexpr Range zoneSpeedRange{0.5, 80.0};
constexpr Range zoneStrengthRangeG{0.01, 3.0};

/// The track with `zone` added. Other zones give way where it lies, and an earlier station gives
/// way to a new one. Throws `Error` if the zone is out of range or would cut into the station.
Track addZone(const TrackPath& path, Zone zone);

/// As `addZone`, in place of the zone at `index`.
Track changeZone(const TrackPath& path, std::size_t index, const Zone& zone);

Track removeZone(Track track, std::size_t index);

/// The index of the zone that lies at `distance`.
std::optional<std::size_t> zoneAt(const TrackPath& path, double distance);

/// The track that the zone at `index` can take up without touching another.
Range roomForZone(const TrackPath& path, std::size_t index);

/// Reads passes as `passesText` writes them: speeds in those units, "free" or "stop", separated by
/// commas. Throws `Error`, naming the one that is none of these.
std::vector<Pass> parsePasses(std::string_view text, UnitSystem units);
std::string passesText(std::span<const Pass> passes, UnitSystem units);

/// A brake that takes a little off a train that would pass at `passingSpeed`.
Zone trimBrake(Range span, double passingSpeed);

} // namespace camelback
