#include "core/generate/connect.h"
#include "core/generate/existing_ride.h"
#include "core/generate/search/attempts.h"
#include "core/generate/search/head_budget.h"
#include "core/math/error.h"
#include "core/physics/inversions.h"
#include "core/track/pose_fit.h"

namespace camelback {
namespace {

/// A span needs this many seconds for even one move and its landing.
constexpr double shortestSpanTime = 3.0;

/// How much longer or shorter the new span may be, as a share, on the first and the last attempt.
constexpr Range spanLengthTolerance{0.08, 0.25};
/// How much more head the train may leave it with. It may leave with no less, but for rounding.
constexpr Range spareHead{0.35, 1.0};
constexpr double headRounding = 0.05;
/// The whole train, unlike the point mass that stands for it, may have lost this much.
constexpr double mostHeadLost = 0.15;

/// Later attempts also move the joins inward, by up to this share of the span each.
constexpr double mostJoinShift = 0.15;

/// The longest part of `span` that no drive acts on.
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

/// Whether new track can well be joined on there: upright, not too steep, and not crawling.
bool isGoodJoin(const ExistingRide& existing, const Brief& brief, double distance) {
    const Frame frame = existing.path().at(distance).frame;
    const std::optional<Motion> motion = existing.motionAt(distance);
    return frame.up.y > 0.35 && std::abs(frame.front.y) < 0.8 &&
           (!motion || motion->speed > brief.layout.lowestSpeed + 1.0);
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

Gap gapOver(const ExistingRide& existing, Range span, const Motion& start, double patience) {
    const TrackPath& path = existing.path();
    const double slack =
        span.size() * glm::mix(spanLengthTolerance.from, spanLengthTolerance.to, patience);
    Gap gap{.start = start,
            .goal = {.point = path.at(span.to), .distance = {span.to - slack, span.to + slack}},
            .inversions = inversionsWithin(path, span),
            .pacing = {span.from / path.length(), span.to / path.length()}};
    if (const std::optional<Motion> end = existing.motionAt(span.to)) {
        gap.goal.head = {end->head() - headRounding,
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
    }
    return gap;
}

/// The part of `asked` that can be grown anew. Throws `Error` if there is too little.
Range regrowablePart(const ExistingRide& existing, const Brief& brief, Range asked) {
    const TrackPath& path = existing.path();
    constexpr double typingSlack = 0.5;
    if (!(asked.from >= 0.0 && asked.size() > 0.0 && asked.to <= path.length() + typingSlack)) {
        throw Error(
            "the span from {:.0f} m to {:.0f} m does not lie on the track, which is {:.0f} m long",
            asked.from, asked.to, path.length());
    }
    const Range coasting =
        coastingPart(path, {asked.from, std::min(asked.to, path.length())}, brief.train);
    if (coasting.size() <= 0.0) {
        throw Error("the span from {:.0f} m to {:.0f} m is all station, lift, launch, brakes or "
                    "transport; choose one where the train coasts",
                    asked.from, asked.to);
    }
    const Range span = betweenGoodJoins(existing, brief, coasting);
    const std::optional<Motion> start = existing.motionAt(span.from);
    if (!start) {
        throw Error(
            "the train stops at {:.0f} m, before it reaches the span; start the span earlier",
            existing.ride().endDistance());
    }
    if (span.size() < shortestSpanTime * start->speed) {
        throw Error("the span has only {:.0f} m of coasting track between places upright and fast "
                    "enough to join; lengthen it to {:.0f} m or more",
                    std::max(span.size(), 0.0),
                    asked.size() + 2.0 * shortestSpanTime * start->speed);
    }
    return span;
}

} // namespace

Track regenerateSpan(const Track& track, Range span, const Brief& brief, const Progress& progress,
                     std::optional<int> inversions) {
    const ExistingRide existing(track, brief);
    const TrackPath& path = existing.path();
    const Range whole = regrowablePart(existing, brief, span);
    const Vec2 middle = inPlan(path.at(whole.from).position + path.at(whole.to).position) / 2.0;
    const SiteField field(brief, middle, 50.0 + 0.6 * whole.size());

    // Mixing in the place keeps a seed from giving every span the same moves.
    Random random(mixSeed(static_cast<std::uint64_t>(brief.layout.seed),
                          static_cast<std::uint64_t>(whole.from)));
    SearchRecord record;
    std::optional<Track> result;
    keepTrying(record, [&](const Attempt& attempt) {
        const double shift = attempt.patience * mostJoinShift * whole.size();
        const double from = whole.from + shift * random.uniform();
        const Range part =
            betweenGoodJoins(existing, brief, {from, whole.to - shift * random.uniform()});
        const std::optional<Motion> start = existing.motionAt(part.from);
        if (!start || part.size() < 0.5 * whole.size()) {
            return false;
        }
        Gap gap = gapOver(existing, part, *start, attempt.patience);
        if (inversions) {
            // What lies between the joins and the span's ends stays.
            gap.inversions =
                std::max(gap.inversions + *inversions - inversionsWithin(path, span), 0);
        }
        const Course course(brief, field, std::move(gap));
        const auto accept = [&](const Route& route) {
            Track changed = replaceSpan(path, part, route.poses);
            const Ride ride = simulate(changed, brief.train);
            if (existing.headLostBy(ride, part.to, route.end.distance) < mostHeadLost &&
                existing.isImprovedBy(ride, {part.from, route.end.distance},
                                      course.gap.inversions)) {
                result = std::move(changed);
            }
            return result.has_value();
        };
        return search(course, {random.bits(), attempt.effort(brief.layout), accept}, progress,
                      record);
    });
    if (!result) {
        throw Error("no new track was found from {:.0f} m to {:.0f} m that joins both ends within "
                    "the limits; lengthen the span or move its ends, "
                    "widen min_g and max_g, or try another seed",
                    whole.from, whole.to);
    }
    return *std::move(result);
}

} // namespace camelback
