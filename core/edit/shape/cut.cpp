#include "core/edit/shape/cut.h"

#include "core/edit/spans.h"
#include "core/math/error.h"

namespace camelback {

namespace {

constexpr double shortestKept = 5.0;

} // namespace

TrackEdit keepSpan(const TrackPath& path, Range span) {
    requireSpan(path, span, shortestKept);
    const Track& whole = path.track();
    // The start is rounded outwards, so that a station there stays whole.
    const double first = std::floor(path.parameterAt(span.from + samePlace));
    const double last = std::max(first + 1.0, std::round(path.parameterAt(span.to)));
    const std::size_t firstNode = spanAt(whole.layout(), first + 0.5).nodes.front();
    const std::size_t count =
        QuinticLayout::ofSpans(static_cast<std::size_t>(last - first), false).nodeCount;

    Track track;
    track.entrySpeed = whole.entrySpeed;
    for (std::size_t node = firstNode; node < firstNode + count; ++node) {
        track.nodes.push_back(whole.nodes[node % whole.nodes.size()]);
        track.ups.push_back(whole.ups[node % whole.ups.size()]);
    }
    const TrackPath kept(track);
    const double from = path.distanceAt(first);
    const DistanceMap moved(path, kept, {{from, 0.0}, {from + kept.length(), kept.length()}});
    track.zones = movedZones(whole.zones, moved);
    const Range gone{from + kept.length(), path.length() + (path.closed() ? from : 0.0)};
    return {std::move(track),
            moved,
            Replacement{spanOn(path, gone), {kept.length(), kept.length()}},
            {}};
}

TrackEdit cutAfter(const TrackPath& path, double distance) {
    const Zone* station = findZone(path.track(), ZoneKind::Station);
    if (station != nullptr && covers(path, station->span, distance)) {
        throw Error("the track cannot be cut in its station");
    }
    const double from = path.closed() && station != nullptr ? station->span.from : 0.0;
    return keepSpan(path, {from, from + placeOn(path, distance - from)});
}

} // namespace camelback
