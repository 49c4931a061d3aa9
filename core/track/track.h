#pragma once

#include "core/math/quintic.h"
#include "core/track/zone.h"

#include <vector>

namespace camelback {

/// The one kind of track, whether generated, imported or drawn: a uniform quintic B-spline of the
/// heartline, a second one of the rider's up direction, and zones. Roll is held as up vectors
/// rather than as angles about a carried frame, so that an edit cannot twist the track beyond it.
struct Track {
    /// Control points of the heartline, a metre or a few apart; at least six.
    std::vector<Vec3> nodes;
    /// One for each node. Only the blend's part across the heartline counts, and not its size.
    std::vector<Vec3> ups;
    bool closed = false;
    std::vector<Zone> zones; ///< In order of their starts.
    /// How fast the train enters a track that has no station.
    double entrySpeed = 10.0;

    QuinticLayout layout() const { return {nodes.size(), closed}; }
    bool operator==(const Track&) const = default;
};

/// Limits on size, far above any real ride, that keep damaged input from exhausting the machine.
constexpr double longestTrack = 100'000.0;
constexpr double farthestCoordinate = 1e6;

/// The first zone of that kind, or null.
const Zone* findZone(const Track& track, ZoneKind kind);

/// Throws `Error`, naming the fault, unless the track can be measured and simulated.
void validate(const Track& track);

} // namespace camelback
