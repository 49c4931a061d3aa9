#include "core/edit/splice/splice.h"

#include "core/edit/passing.h"
#include "core/edit/shape/cut.h"
#include "core/edit/spans.h"
#include "core/edit/splice/clip_placing.h"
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
RoughEdit finishedSplice(TrackEdit edit, Range place, const Track& clip, const Train& train,
                         const BankingSettings& banking) {
    const Range laid = edit.replaced->after;
    edit.track = withClipZones(std::move(edit.track), laid, clip, place.from);
    const TrackPath spliced(edit.track);
    edit.track = bankAutomatically(edit.track, train, banking, Range{laid.from, place.from});
    std::vector<Range> joins{{laid.from, place.from}};
    if (!isOpenEnd(spliced, place.to + editPoseSpacing)) {
        joins.push_back(spanOn(spliced, {place.to, laid.to}));
        edit.track = bankAutomatically(edit.track, train, banking, joins.back());
    }
    edit.chosenPoints = {placeOn(spliced, place.from), placeOn(spliced, place.to)};
    return {std::move(edit), std::move(joins)};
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

std::vector<RoughEdit> roughSplices(const TrackPath& path, const Train& train, Range span,
                                    const Track& clip, const Terrain& terrain,
                                    const BankingSettings& banking) {
    requireSpan(path, span, 0.0);
    if (clip.closed) {
        throw Error("a whole circuit cannot be spliced in; copy a span of it");
    }
    requireOutsideStation(path, span);
    const TrackPath piece(clip);
    const ClipSlot slot{path.at(span.from),
                        isOpenEnd(path, span.to) ? std::nullopt : std::optional(path.at(span.to)),
                        passingSpeed(simulateThrough(path.track(), train), span.from), span.size()};
    std::vector<RoughEdit> splices;
    for (const PlacedClip& placed : placeClip(piece, slot, train, terrain)) {
        TrackEdit edit = withPoses(path, span, placed.poses);
        const double start = edit.replaced->after.from;
        splices.push_back(finishedSplice(std::move(edit),
                                         {start + placed.clip.from, start + placed.clip.to}, clip,
                                         train, banking));
    }
    if (splices.empty()) {
        throw Error("there is no room to join the copied span in; replace a longer span");
    }
    return splices;
}

} // namespace camelback
