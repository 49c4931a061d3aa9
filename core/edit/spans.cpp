#include "core/edit/spans.h"

#include "core/math/error.h"

namespace camelback {

double placeOn(const TrackPath& path, double distance) {
    return path.closed() ? wrap(distance, path.length()) : std::clamp(distance, 0.0, path.length());
}

Range spanOn(const TrackPath& path, Range span) {
    const double from = placeOn(path, span.from);
    return {from,
            path.closed() ? from + std::min(span.size(), path.length()) : placeOn(path, span.to)};
}

double lapNearest(const TrackPath& path, double distance, double other) {
    return path.closed() ? other + std::remainder(distance - other, path.length()) : distance;
}

bool covers(const TrackPath& path, Range span, double distance) {
    return span.contains(lapNearest(path, distance, span.middle()));
}

double overlapOf(const TrackPath& path, Range first, Range second) {
    const auto shifted = [&](double shift) {
        return std::max(0.0, std::min(first.to, second.to + shift) -
                                 std::max(first.from, second.from + shift));
    };
    return shifted(0.0) + (path.closed() ? shifted(path.length()) + shifted(-path.length()) : 0.0);
}

bool isOpenEnd(const TrackPath& path, double distance) {
    return !path.closed() && distance > path.length() - samePlace;
}

void requireSpan(const TrackPath& path, Range span, double shortest) {
    const double end = path.length() + (path.closed() ? span.from : 0.0) + samePlace;
    const bool onTrack =
        span.from >= 0.0 && span.from <= path.length() + samePlace && span.to <= end;
    if (!onTrack) {
        throw Error(
            "the span from {:.1f} m to {:.1f} m is not on the track, which is {:.1f} m long",
            span.from, span.to, path.length());
    }
    if (span.size() < shortest) {
        throw Error("the span is too short: it needs at least {:.0f} m of track", shortest);
    }
}

void requireOutsideStation(const TrackPath& path, Range span) {
    const Zone* station = findZone(path.track(), ZoneKind::Station);
    if (station != nullptr && overlapOf(path, station->span, span) > samePlace) {
        throw Error(
            "that would lay the track from {:.0f} m to {:.0f} m again, and the station lies "
            "in it; choose less",
            span.from, placeOn(path, span.to));
    }
}

std::vector<double> nodeDistances(const TrackPath& path) {
    const QuinticLayout layout = path.track().layout();
    std::vector<double> distances(layout.nodeCount);
    for (std::size_t node = 0; node < distances.size(); ++node) {
        distances[node] = path.distanceAt(layout.parameterOf(node));
    }
    return distances;
}

} // namespace camelback
