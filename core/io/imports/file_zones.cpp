#include "core/io/imports/file_zones.h"

#include "core/edit/spans.h"

namespace camelback {
namespace {

/// The distance along the fitted curve of the point at `index`, which may have a fraction.
double fittedDistance(const SurveyFit& fit, const TrackPath& fitted, double index) {
    const auto indexOfPoint = [](const FittedPoint& point) {
        return static_cast<double>(point.index);
    };
    const auto next = std::ranges::upper_bound(fit.fitted.begin() + 1, fit.fitted.end() - 1, index,
                                               {}, indexOfPoint);
    const FittedPoint& last = next[-1];
    const double share = (index - indexOfPoint(last)) / (indexOfPoint(*next) - indexOfPoint(last));
    return std::lerp(last.distance, lapNearest(fitted, next->distance, last.distance),
                     std::clamp(share, 0.0, 1.0));
}

} // namespace

Track withZonesOf(const Polyline& line, const SurveyFit& fit, Track track) {
    const TrackPath fitted(fit.track);
    const TrackPath path(track);
    const bool isBeside = track.nodes != fit.track.nodes;
    const auto distanceOf = [&](double index) {
        const double along = fittedDistance(fit, fitted, index);
        return isBeside ? lapNearest(path, path.nearestDistance(fitted.at(along).position), along)
                        : along;
    };
    track.zones.clear();
    for (Zone zone : line.zones) {
        const bool spansGap = zone.span.to < zone.span.from;
        zone.span = {distanceOf(zone.span.from), distanceOf(zone.span.to)};
        zone.span.to += spansGap && path.closed() ? path.length() : 0.0;
        if (zone.span.size() > samePlace) {
            const double lap = path.closed() ? path.length() : 0.0;
            const double shift = zone.span.from > path.length() - samePlace ? lap : 0.0;
            zone.span = spanOn(path, {std::max(zone.span.from - shift, 0.0), zone.span.to - shift});
            track.zones.push_back(std::move(zone));
        }
    }
    std::ranges::stable_sort(track.zones, {}, [](const Zone& zone) { return zone.span.from; });
    validate(track);
    return track;
}

} // namespace camelback
