#include "core/project/track_edits.h"

#include "core/edit/points/delete_points.h"
#include "core/edit/points/edit_points.h"
#include "core/edit/points/move.h"
#include "core/edit/spans.h"
#include "core/math/error.h"

namespace camelback {

namespace {

std::vector<ForceSpan> movedForceSpans(const TrackPath& before, const std::vector<ForceSpan>& spans,
                                       const TrackEdit& edit) {
    std::vector<ForceSpan> kept;
    for (const ForceSpan& each : spans) {
        const bool replaced = edit.replaced && overlapOf(before, each.span, edit.replaced->before) >
                                                   std::min(forceSpanSlack, 0.5 * each.span.size());
        const std::optional<Range> span = edit.moved(each.span);
        if (span && !replaced) {
            kept.push_back({*span, each.joinLength, each.curves});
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

SupportEdits movedSupportEdits(const TrackPath& before, const SupportEdits& edits,
                               const TrackEdit& edit) {
    SupportEdits kept;
    for (const double distance : edits.locked) {
        if (!edit.replaced || !covers(before, edit.replaced->before, distance)) {
            kept.locked.push_back(edit.moved(distance));
        }
    }
    std::ranges::sort(kept.locked);
    for (const Range& stretch : edits.cleared) {
        if (const std::optional<Range> span = edit.moved(stretch)) {
            kept.cleared.push_back(*span);
        }
    }
    return kept;
}

/// A pinned point goes with the track that it was on.
std::vector<Range> movedPins(const TrackPath& before, const std::vector<Range>& pins,
                             const TrackEdit& edit) {
    std::vector<Range> kept;
    for (const Range& pin : pins) {
        if (const std::optional<Range> span = edit.moved(pin)) {
            kept.push_back(*span);
        } else if (!edit.replaced || !covers(before, edit.replaced->before, pin.from)) {
            kept.push_back({edit.moved(pin.from), edit.moved(pin.from)});
        }
    }
    std::ranges::stable_sort(kept, {}, &Range::from);
    return kept;
}

/// With `points` as the edit points before the edit; none leaves them to be chosen automatically.
void applyWithPoints(Project& project, const TrackPath& before, const std::vector<double>& points,
                     const TrackEdit& edit) {
    project.editPoints = points.empty() ? points : movedEditPoints(before, points, edit);
    project.forceSpans = movedForceSpans(before, project.forceSpans, edit);
    project.theming.tunnels = movedTunnels(project.theming.tunnels, edit.moved);
    project.supportEdits = movedSupportEdits(before, project.supportEdits, edit);
    project.pins = movedPins(before, project.pins, edit);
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

void applyBend(Project& project, const TrackEdit& edit) {
    std::vector<double> bounds = project.segmentBounds;
    std::ranges::transform(bounds, bounds.begin(), std::cref(edit.moved));
    applyEdit(project, edit);
    project.segmentBounds = std::move(bounds);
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

void bankByForces(Project& project, std::optional<Range> span) {
    project.track = bankAutomatically(pathOf(project).track(), project.settings.train,
                                      project.settings.banking, span);
}

} // namespace camelback
