#include "core/generate/regrown_span.h"

#include "core/elements/element.h"
#include "core/generate/search/head_budget.h"
#include "core/track/pose_fit.h"

namespace camelback {
namespace {

/// How much longer or shorter the new span may be, as a share, on the first and the last attempt.
constexpr Range spanLengthTolerance{0.08, 0.25};
/// How much more head the train may leave it with. It may leave with no less, but for rounding.
constexpr Range spareHead{0.35, 1.0};
constexpr double headRounding = 0.05;
/// The whole train, unlike the point mass that stands for it, may have lost this much.
constexpr double mostHeadLost = 0.15;

/// Whatever head may be spared, the cold train keeps this much kinetic head at the join.
constexpr double leastHeadAtJoin = 3.0;

/// Whether new track can well be joined on there: upright, not too steep, and not crawling.
bool isGoodJoin(const ExistingRide& existing, const Brief& brief, double distance) {
    const Frame frame = existing.path().at(distance).frame;
    const std::optional<Motion> motion = existing.motionAt(distance);
    return frame.up.y > 0.35 && std::abs(frame.front.y) < 0.8 &&
           (!motion || motion->speed > brief.layout.lowestSpeed + 1.0);
}

Gap gapOver(const ExistingRide& existing, const SpanBrief& asked, const Motion& start,
            double patience) {
    const Range& span = asked.span;
    const TrackPath& path = existing.path();
    const double slack =
        span.size() * glm::mix(spanLengthTolerance.from, spanLengthTolerance.to, patience);
    Gap gap{.start = start,
            .goal = {.point = path.at(span.to),
                     .distance = {span.to - slack, span.to + slack + asked.addedLength}},
            .inversions = asked.inversions,
            .pacing = {span.from / path.length(), span.to / path.length()},
            .wanted = asked.wanted,
            .unwanted = asked.unwanted,
            .boostHead = asked.boostHead};
    if (const std::optional<Motion> end = existing.motionAt(span.to)) {
        gap.goal.head = {
            end->head() - headRounding -
                std::min(asked.headToSpare,
                         excessOver(end->kineticHead(), end->coldLoss + leastHeadAtJoin)),
            end->head() + glm::mix(spareHead.from, spareHead.to, patience)};
    } else {
        // The train stalled in the old span, so any energy that an ordinary span leaves will do.
        const double floor = std::min(start.pose.position.y, gap.goal.point.position.y);
        const double ordinary = floor + headAfter(Resistance::of(existing.ride().train),
                                                  start.head() - floor, span.size());
        gap.goal.head = {2.0 * ordinary - start.head(), start.head()};
    }
    constexpr double chordSampling = 1.0;
    appendChords(gap.otherTrack, path.poses({0.0, span.from}, chordSampling), 0.0);
    appendChords(gap.otherTrack, path.poses({span.to, path.length()}, chordSampling),
                 span.to - path.length() - 2.0 * sameTrackReach);
    if (const Zone* station = findZone(path.track(), ZoneKind::Station)) {
        appendStationRoom(gap.otherTrack, path.poses(station->span, chordSampling));
        gap.station = {path.at(station->span.from).position, path.at(station->span.to).position};
    }
    return gap;
}

Track trackWith(const TrackPath& path, Range span, const Route& route) {
    Track track = path.track();
    std::erase_if(track.zones, [&](const Zone& zone) {
        return zone.span.from < span.to && span.from < zone.span.to;
    });
    track = replaceSpan(TrackPath(track), span, route.poses);
    std::ranges::copy(route.zones, std::back_inserter(track.zones));
    std::ranges::stable_sort(track.zones, {}, [](const Zone& zone) { return zone.span.from; });
    return track;
}

/// Whether the whole train's ride over `span` is named as the search meant it to be.
bool hasWanted(const Ride& ride, Range span, std::span<const WantedElement> wanted) {
    if (wanted.empty()) {
        return true;
    }
    auto next = wanted.begin();
    for (const RideElement& element : elementsOf(ride)) {
        if (next != wanted.end() && span.contains(element.top) && element.kind == next->kind &&
            (next->side == 0 || next->side == element.side)) {
            ++next;
        }
    }
    return next == wanted.end();
}

} // namespace

Range coastingPart(const TrackPath& path, Range span, const Train& train) {
    const double margin = 0.5 * train.length();
    std::vector<Range> driven{{span.to, span.to}};
    for (const Zone& zone : path.track().zones) {
        driven.push_back({zone.span.from - margin, zone.span.to + margin});
        if (path.closed()) {
            driven.push_back(
                {driven.back().from - path.length(), driven.back().to - path.length()});
        }
    }
    std::ranges::sort(driven, {}, &Range::from);
    Range longest{span.from, span.from};
    double from = span.from;
    for (const Range& range : driven) {
        const Range free{from, std::min(range.from, span.to)};
        longest = free.size() > longest.size() ? free : longest;
        from = std::max(from, range.to);
    }
    return longest;
}

Range betweenGoodJoins(const ExistingRide& existing, const Brief& brief, Range span) {
    while (span.size() > 0.0 && !isGoodJoin(existing, brief, span.from)) {
        span.from += 1.0;
    }
    while (span.size() > 0.0 && !isGoodJoin(existing, brief, span.to)) {
        span.to -= 1.0;
    }
    return span;
}

std::optional<Track> withSpanGrown(const ExistingRide& existing, const Brief& brief,
                                   const SpanBrief& asked, const Attempt& attempt, Random& random,
                                   const Progress& progress, SearchRecord& record) {
    const Range& span = asked.span;
    const std::optional<Motion> start = existing.motionAt(span.from);
    if (!start) {
        return std::nullopt;
    }
    Gap gap = gapOver(existing, asked, *start, attempt.patience);
    gap.rhythmSeed = random.bits();
    const Vec2 middle = inPlan(start->pose.position + gap.goal.point.position) / 2.0;
    const SiteField field(brief, middle, 50.0 + 0.6 * (span.size() + asked.addedLength));
    const Course course(brief, field, std::move(gap));

    std::optional<Track> result;
    const auto accept = [&](const Route& route) {
        Track changed = trackWith(existing.path(), span, route);
        const Ride ride = simulate(changed, brief.train);
        const Range laid{span.from, route.end.distance};
        if (existing.headLostBy(ride, span.to, laid.to) < mostHeadLost + asked.headToSpare &&
            hasWanted(ride, laid, asked.wanted) &&
            existing.isImprovedBy(ride, laid, asked.inversions)) {
            result = std::move(changed);
        }
        return result.has_value();
    };
    search(course, {random.bits(), attempt.effort(brief.layout), accept}, progress, record);
    return result;
}

} // namespace camelback
