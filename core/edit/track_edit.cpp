#include "core/edit/track_edit.h"

#include "core/edit/spans.h"
#include "core/math/error.h"
#include "core/track/pose_fit.h"

namespace camelback {

namespace {

/// Nodes closer together or farther apart than this no longer hold the track's shape well.
constexpr Range workableLeg{0.15, 40.0};
/// A span this near to a circuit's start blends into the nodes on its other side.
constexpr double nearTheStart = 40.0;

/// How near the control polygon is to folding at a node; 1 is as far as an edit may take it.
double foldAt(const Track& track, std::size_t node) {
    const std::size_t count = track.nodes.size();
    const Vec3 in = track.nodes[node] - track.nodes[(node + count - 1) % count];
    const Vec3 out = track.nodes[(node + 1) % count] - track.nodes[node];
    const double leg = std::max(length(in), 1e-9);
    const double turn = distance(unitOr(in, worldUp), unitOr(out, worldUp));
    return std::max(
        {tightestEditRadius * turn / leg, turn, workableLeg.from / leg, leg / workableLeg.to});
}

/// How far along `poses` they first bend too tightly, if they do.
std::optional<double> firstKinkIn(std::span<const Pose> poses) {
    double along = 0.0;
    for (std::size_t index = 1; index < poses.size(); ++index) {
        const double run = distance(poses[index].position, poses[index - 1].position);
        const double turn = distance(poses[index].frame.front, poses[index - 1].frame.front);
        along += run;
        if (!(turn * tightestEditRadius <= run)) {
            return along;
        }
    }
    return std::nullopt;
}

/// The circuit with its start moved to `node`, without zones.
Track startedAt(Track track, std::size_t node) {
    const auto shift = static_cast<std::ptrdiff_t>(node);
    std::ranges::rotate(track.nodes, track.nodes.begin() + shift);
    std::ranges::rotate(track.ups, track.ups.begin() + shift);
    track.zones.clear();
    return track;
}

std::size_t nodeNearest(const TrackPath& circuit, double distance) {
    const double parameter = circuit.parameterAt(placeOn(circuit, distance));
    return static_cast<std::size_t>(std::lround(parameter)) % circuit.track().nodes.size();
}

/// Makes the edit with the circuit's start moved out of the way, then brings the start back.
TrackEdit withPosesOverStart(const TrackPath& path, Range span, std::span<const Pose> poses) {
    const std::size_t far = nodeNearest(path, span.middle() + 0.5 * path.length());
    const double shift = path.distanceAt(static_cast<double>(far));
    const TrackPath turned(startedAt(path.track(), far));
    const double from = placeOn(path, span.from - shift);
    const Range local{from, from + span.size()};
    if (local.to > turned.length()) {
        throw Error("the span must leave some of the circuit as it is");
    }
    const TrackEdit edit = withSpanOf(turned, local, replaceSpan(turned, local, poses));

    const TrackPath edited(edit.track);
    const std::size_t home = nodeNearest(edited, edit.moved(-shift));
    const double back = edited.distanceAt(static_cast<double>(home));
    const Range laid = edit.replaced->after;
    Track track = startedAt(edit.track, home);
    const DistanceMap moved(path, edited,
                            {{shift, -back},
                             {shift + local.from, laid.from - back},
                             {shift + local.to, laid.to - back},
                             {shift + path.length(), edited.length() - back}});
    track.zones = movedZones(path.track().zones, moved);
    const Range after = spanOn(edited, {laid.from - back, laid.to - back});
    return {std::move(track), moved, Replacement{span, after}, {}};
}

} // namespace

TrackEdit withNodes(const TrackPath& path, std::vector<Vec3> nodes, std::vector<Vec3> ups) {
    const Track& before = path.track();
    Track track{std::move(nodes), std::move(ups), before.closed, {}, before.entrySpeed};
    const std::size_t ends = track.closed ? 0 : 1;
    for (std::size_t node = ends; node + ends < track.nodes.size(); ++node) {
        const double fold = foldAt(track, node);
        if (!(fold <= 1.0) && !(fold <= foldAt(before, node) + 1e-9)) {
            throw Error("that would fold or overstretch the track at {:.0f} m; move less, or use a "
                        "longer falloff",
                        placeOn(path, nodeDistances(path)[node]));
        }
    }
    const TrackPath after(track);
    std::vector<DistanceMap::Pin> pins;
    for (std::size_t span = 0; span <= track.layout().spanCount(); ++span) {
        const auto parameter = static_cast<double>(span);
        pins.push_back({path.distanceAt(parameter), after.distanceAt(parameter)});
    }
    DistanceMap moved(path, after, std::move(pins));
    track.zones = movedZones(before.zones, moved);
    return {std::move(track), std::move(moved), std::nullopt, {}};
}

TrackEdit withPoses(const TrackPath& path, Range span, std::span<const Pose> poses) {
    requireGentle(poses);
    if (path.closed() && (span.from < nearTheStart || span.to > path.length() - nearTheStart)) {
        return withPosesOverStart(path, span, poses);
    }
    TrackEdit edit = withSpanOf(path, span, replaceSpan(path, span, poses));
    edit.track.zones = movedZones(path.track().zones, edit.moved);
    return edit;
}

TrackEdit withSpanOf(const TrackPath& path, Range span, Track edited) {
    const TrackPath after(edited);
    const Range laid{span.from, span.to + after.length() - path.length()};
    const double shared = std::min(path.length(), after.length());
    std::vector<DistanceMap::Pin> pins{{0.0, 0.0}};
    if (isOpenEnd(path, span.to)) {
        // With nothing beyond to keep up with, places stay as far along as they were.
        pins.push_back({shared, shared});
    } else {
        pins.insert(pins.end(),
                    {{span.from, laid.from}, {span.to, laid.to}, {path.length(), after.length()}});
    }
    return {
        std::move(edited), DistanceMap(path, after, std::move(pins)), Replacement{span, laid}, {}};
}

TrackEdit withCircuit(const TrackPath& path, Track circuit) {
    const TrackPath after(circuit);
    const double start = lapNearest(after, after.nearestDistance(path.at(0.0).position), 0.0);
    const double end = start + path.length();
    return {
        std::move(circuit),
        DistanceMap(path, after, {{0.0, start}, {path.length(), end}}),
        Replacement{{path.length(), path.length()}, spanOn(after, {end, start + after.length()})},
        {}};
}

TrackEdit followedBy(TrackEdit first, TrackEdit bend) {
    first.track = std::move(bend.track);
    first.moved = first.moved.followedBy(bend.moved);
    if (first.replaced) {
        Range& laid = first.replaced->after;
        laid = bend.moved(laid).value_or(Range{bend.moved(laid.from), bend.moved(laid.from)});
    }
    std::ranges::transform(first.chosenPoints, first.chosenPoints.begin(), std::cref(bend.moved));
    return first;
}

bool isGentle(std::span<const Pose> poses) {
    return !firstKinkIn(poses);
}

void requireGentle(std::span<const Pose> poses) {
    if (const std::optional<double> kink = firstKinkIn(poses)) {
        throw Error("the new track would bend tighter than {:.0f} m, {:.0f} m from its start; "
                    "give it more room",
                    tightestEditRadius, *kink);
    }
}

void appendPoses(std::vector<Pose>& poses, std::span<const Pose> more) {
    poses.insert(poses.end(), more.begin() + (poses.empty() ? 0 : 1), more.end());
}

std::vector<Zone> movedZones(const std::vector<Zone>& zones, const DistanceMap& moved) {
    std::vector<Zone> kept;
    for (Zone zone : zones) {
        if (const std::optional<Range> span = moved(zone.span)) {
            zone.span = *span;
            kept.push_back(zone);
        }
    }
    std::ranges::stable_sort(kept, {}, [](const Zone& zone) { return zone.span.from; });
    return kept;
}

} // namespace camelback
