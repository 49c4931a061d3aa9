#include "core/project/track_edits.h"

#include "core/edit/delete_points.h"
#include "core/edit/edit_points.h"
#include "core/edit/follow_forces.h"
#include "core/edit/move.h"
#include "core/edit/read_forces.h"
#include "core/edit/spans.h"
#include "core/generate/connect.h"
#include "core/math/error.h"

namespace camelback {

namespace {

/// A force span outlives an edit that takes no more than this off one of its ends.
constexpr double forceSpanSlack = 2.0;

std::vector<ForceSpan> movedForceSpans(const TrackPath& before, const std::vector<ForceSpan>& spans,
                                       const TrackEdit& edit) {
    std::vector<ForceSpan> kept;
    for (const ForceSpan& each : spans) {
        const bool replaced = edit.replaced && overlapOf(before, each.span, edit.replaced->before) >
                                                   std::min(forceSpanSlack, 0.5 * each.span.size());
        const std::optional<Range> span = edit.moved(each.span);
        if (span && !replaced) {
            const Range join{each.span.to, each.span.to + each.joinLength};
            kept.push_back({*span, edit.moved(join).value_or(Range{}).size(), each.curves});
        }
    }
    std::ranges::stable_sort(kept, {}, [](const ForceSpan& each) { return each.span.from; });
    return kept;
}

std::vector<Tunnel> movedTunnels(const std::vector<Tunnel>& tunnels, const DistanceMap& moved) {
    std::vector<Tunnel> kept;
    for (Tunnel tunnel : tunnels) {
        if (const std::optional<Range> span = moved(tunnel.span)) {
            tunnel.span = *span;
            kept.push_back(tunnel);
        }
    }
    return kept;
}

/// With `points` as the edit points before the edit; none leaves them to be chosen automatically.
void applyWithPoints(Project& project, const TrackPath& before, const std::vector<double>& points,
                     const TrackEdit& edit) {
    project.editPoints = points.empty() ? points : movedEditPoints(before, points, edit);
    project.forceSpans = movedForceSpans(before, project.forceSpans, edit);
    project.theming.tunnels = movedTunnels(project.theming.tunnels, edit.moved);
    project.segmentBounds.clear();
    project.track = edit.track;
}

void requireSelection(const PointSelection& selected, const std::vector<double>& points) {
    if (selected.empty() || *selected.rbegin() >= points.size()) {
        throw Error("select some of the track's {} points first", points.size());
    }
}

} // namespace

TrackPath pathOf(const Project& project) {
    if (!project.track) {
        throw Error("there is no track yet: generate, import or draw one");
    }
    return TrackPath(*project.track);
}

void applyEdit(Project& project, const TrackEdit& edit) {
    const TrackPath before = pathOf(project);
    const bool keepsPoints = !edit.chosenPoints.empty();
    applyWithPoints(project, before,
                    keepsPoints ? editPointsOf(project, before) : project.editPoints, edit);
}

std::vector<double> editPointsOf(const Project& project, const TrackPath& path) {
    return project.editPoints.empty() ? chooseEditPoints(path) : project.editPoints;
}

Range movePoints(Project& project, const PointSelection& selected, const Vec3& offset,
                 double falloff) {
    const TrackPath path = pathOf(project);
    const std::vector<double> points = editPointsOf(project, path);
    requireSelection(selected, points);
    const Influence influence = influenceOfPoints(path, points, selected, falloff);
    if (offset == Vec3(0.0)) {
        return reachOf(path, influence);
    }
    const TrackEdit edit = moveTrack(path, influence, offset);
    const Range reach = reachOf(path, influence);
    applyWithPoints(project, path, points, edit);
    return edit.moved(reach).value_or(reach);
}

std::size_t insertPoint(Project& project, double distance) {
    const TrackPath path = pathOf(project);
    std::vector<double> points = editPointsOf(project, path);
    const std::size_t index = insertEditPoint(path, points, distance);
    project.editPoints = std::move(points);
    return index;
}

void deletePoints(Project& project, const PointSelection& selected) {
    Project edited = project;
    edited.editPoints = editPointsOf(project, pathOf(project));
    requireSelection(selected, edited.editPoints);
    std::vector<double> doomed;
    for (const std::size_t index : selected) {
        doomed.push_back(edited.editPoints[index]);
    }
    // One run of neighbours at a time; each changes the distances of those still to go.
    while (!doomed.empty()) {
        const TrackPath path = pathOf(edited);
        const std::vector<double> points = edited.editPoints;
        PointSelection left;
        for (const double distance : doomed) {
            left.insert(nearestPoint(path, points, distance));
        }
        const PointRun run = runsOf(left, points.size(), path.closed()).front();
        const TrackEdit edit = deleteRun(path, points, run);
        applyWithPoints(edited, path, points, edit);
        doomed.clear();
        for (const std::size_t index : left) {
            if ((index + points.size() - run.first) % points.size() >= run.count) {
                doomed.push_back(edit.moved(points[index]));
            }
        }
    }
    project = std::move(edited);
}

std::size_t designByForces(Project& project, const ForceSpan& wanted) {
    const TrackPath path = pathOf(project);
    const Range join{wanted.span.to, stretchTakenBy(path, wanted).to};
    for (const ForceSpan& other : project.forceSpans) {
        if (overlapOf(path, other.span, join) > forceSpanSlack &&
            overlapOf(path, other.span, wanted.span) <= forceSpanSlack) {
            throw Error("the join would run into the force span at {:.0f} m; shorten the join, or "
                        "forget that span's curves",
                        other.span.from);
        }
    }
    const bool isKept = std::ranges::any_of(project.forceSpans, [&](const ForceSpan& each) {
        return each.span.from == wanted.span.from;
    });
    const FollowedForces followed = followForces(path, project.settings.train, wanted,
                                                 isKept ? ForceEntry::Kept : ForceEntry::New);
    applyWithPoints(project, path, project.editPoints, followed.edit);
    std::vector<ForceSpan>& spans = project.forceSpans;
    const auto next = std::ranges::lower_bound(
        spans, followed.placed.span.from, {}, [](const ForceSpan& each) { return each.span.from; });
    const auto placed = spans.insert(next, followed.placed);
    return static_cast<std::size_t>(placed - spans.begin());
}

void followForcesAgain(Project& project) {
    Project edited = project;
    for (std::size_t index = 0; index < edited.forceSpans.size(); ++index) {
        const ForceSpan wanted = edited.forceSpans[index];
        const Ride ride = simulate(*edited.track, edited.settings.train);
        if (forceMiss(ride, wanted).value_or(0.0) > forceToleranceG) {
            designByForces(edited, wanted);
        }
    }
    project = std::move(edited);
}

void bankByForces(Project& project, std::optional<Range> span) {
    project.track = bankAutomatically(pathOf(project).track(), project.settings.train,
                                      project.settings.banking, span);
}

void drawTrack(Project& project, const Drawing& drawing) {
    const Settings& settings = project.settings;
    TrackEdit edit = drawOn(pathOf(project), drawing, settings.train, *siteOf(project).terrain);
    edit.track =
        bankAutomatically(edit.track, settings.train, settings.banking, edit.replaced->after);
    applyEdit(project, edit);
}

TrackEdit regeneratedSpan(const Project& project, Range span, int seed, const Progress& progress) {
    const TrackPath path = pathOf(project);
    Brief brief = briefOf(project);
    brief.layout.seed = seed;
    return withSpanOf(path, span, regenerateSpan(path.track(), span, brief, progress));
}

TrackEdit closedCircuit(const Project& project, const Progress& progress) {
    const TrackPath path = pathOf(project);
    return withCircuit(path, closeCircuit(path.track(), briefOf(project), progress));
}

} // namespace camelback
