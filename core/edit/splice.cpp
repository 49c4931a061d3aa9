#include "core/edit/splice.h"

#include "core/edit/clip_fitting.h"
#include "core/edit/cut.h"
#include "core/edit/passing.h"
#include "core/edit/spans.h"
#include "core/edit/zone_edits.h"
#include "core/math/bounds.h"
#include "core/math/error.h"
#include "core/physics/loss_fit.h"

namespace camelback {

namespace {

/// The track with the drives that lay wholly in `laid` given up for the clip's.
Track withClipZones(Track track, Range laid, const Track& clip, double clipStart) {
    const TrackPath path(track);
    std::erase_if(track.zones, [&](const Zone& zone) {
        return overlapOf(path, zone.span, laid) > zone.span.size() - samePlace;
    });
    for (Zone zone : clip.zones) {
        zone.span = spanOn(path, {clipStart + zone.span.from, clipStart + zone.span.to});
        if (zone.kind != ZoneKind::Station && zone.span.size() >= shortestZone) {
            track = addZone(TrackPath(track), zone);
        }
    }
    return track;
}

/// `edit` with the clip's drives, and with its joins banked. `place` is where the clip lies.
TrackEdit finishedSplice(TrackEdit edit, Range place, const Track& clip, const Train& train,
                         const BankingSettings& banking) {
    const Range laid = edit.replaced->after;
    edit.track = withClipZones(std::move(edit.track), laid, clip, place.from);
    const TrackPath spliced(edit.track);
    edit.track = bankAutomatically(edit.track, train, banking, Range{laid.from, place.from});
    if (!isOpenEnd(spliced, place.to + editPoseSpacing)) {
        edit.track =
            bankAutomatically(edit.track, train, banking, spanOn(spliced, {place.to, laid.to}));
    }
    edit.chosenPoints = {placeOn(spliced, place.from), placeOn(spliced, place.to)};
    return edit;
}

/// How a splice turns out, the best first.
enum class SpliceOutcome { GetsRound, Violent, StallsLater, StallsInIt, Folds };

bool isViolent(const Ride& ride, Range span) {
    constexpr double violentG = 5.0;
    return std::ranges::any_of(
        traceSeat(ride, seatIn(ride.train, RowChoice::Middle)), [&](const SeatSample& sample) {
            return span.contains(sample.distance) &&
                   std::hypot(sample.force.vertical, sample.force.lateral) > violentG;
        });
}

SpliceOutcome outcomeOf(const TrackEdit& edit, const Train& train) {
    const Ride ride = simulateThrough(edit.track, train);
    if (getsRound(ride)) {
        return isViolent(ride, edit.replaced->after) ? SpliceOutcome::Violent
                                                     : SpliceOutcome::GetsRound;
    }
    return timeAtDistance(ride, seatIn(train, RowChoice::Middle), edit.replaced->after.to)
               ? SpliceOutcome::StallsLater
               : SpliceOutcome::StallsInIt;
}

} // namespace

Track copySpan(const TrackPath& path, const Train& train, Range span) {
    const TrackEdit kept = keepSpan(path, span);
    Track clip = kept.track;
    std::erase_if(clip.zones, [](const Zone& zone) { return zone.kind == ZoneKind::Station; });
    const double start = span.from - kept.moved(span.from);
    clip.entrySpeed =
        std::max(passingSpeed(simulateThrough(path.track(), train), start), zoneSpeedRange.from);
    return clip;
}

Track mirrored(Track track) {
    for (std::size_t node = 0; node < track.nodes.size(); ++node) {
        track.nodes[node].z *= -1.0;
        track.ups[node].z *= -1.0;
    }
    return track;
}

TrackEdit spliceIn(const TrackPath& path, const Train& train, Range span, const Track& clip,
                   const Terrain& terrain, const BankingSettings& banking) {
    requireSpan(path, span, 0.0);
    if (clip.closed) {
        throw Error("a whole circuit cannot be spliced in; copy a span of it");
    }
    requireOutsideStation(path, span);
    const TrackPath piece(clip);
    const ClipSlot slot{path.at(span.from),
                        isOpenEnd(path, span.to) ? std::nullopt : std::optional(path.at(span.to)),
                        passingSpeed(simulateThrough(path.track(), train), span.from), span.size()};
    const ClipFitting fitting(piece, slot, train, terrain);

    std::optional<TrackEdit> best;
    SpliceOutcome bestOutcome = SpliceOutcome::Folds;
    for (const ClipFitting::Placement& placement : fitting.placements()) {
        const FittedClip fitted = fitting.fit(placement);
        if (!isGentle(fitted.poses)) {
            continue;
        }
        TrackEdit edit = withPoses(path, span, fitted.poses);
        const double start = edit.replaced->after.from;
        edit = finishedSplice(std::move(edit), {start + fitted.clip.from, start + fitted.clip.to},
                              clip, train, banking);
        if (const SpliceOutcome outcome = outcomeOf(edit, train); outcome < bestOutcome) {
            bestOutcome = outcome;
            best = std::move(edit);
        }
        if (bestOutcome == SpliceOutcome::GetsRound) {
            break;
        }
    }
    if (bestOutcome == SpliceOutcome::Folds) {
        throw Error("there is no room to join the copied span in; replace a longer span");
    }
    if (bestOutcome == SpliceOutcome::StallsInIt) {
        throw Error("the train has too little energy left here for the copied span, which stands "
                    "{:.0f} m tall; splice it in earlier, or copy a lower span",
                    boundsAround(clip.nodes).size().y);
    }
    return *std::move(best);
}

} // namespace camelback
