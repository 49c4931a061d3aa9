#include "core/generate/connect.h"
#include "core/generate/regrown_span.h"
#include "core/math/error.h"
#include "core/physics/inversions.h"

namespace camelback {
namespace {

/// A span needs this many seconds for even one move and its landing.
constexpr double shortestSpanTime = 3.0;

/// Later attempts also move the joins inward, by up to this share of the span each.
constexpr double mostJoinShift = 0.15;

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
        if (part.size() < 0.5 * whole.size()) {
            return false;
        }
        // What lies between the joins and the span's ends stays.
        const int added = inversions ? *inversions - inversionsWithin(path, span) : 0;
        result = withSpanGrown(existing, brief,
                               {part, std::max(inversionsWithin(path, part) + added, 0)}, attempt,
                               random, progress, record);
        return result.has_value();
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
