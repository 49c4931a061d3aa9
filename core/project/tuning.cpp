#include "core/project/tuning.h"

#include "core/edit/forces/follow_forces.h"
#include "core/edit/forces/open_end.h"
#include "core/edit/forces/read_forces.h"
#include "core/edit/passing.h"
#include "core/edit/refit/settle.h"
#include "core/edit/spans.h"
#include "core/edit/tune/fix.h"
#include "core/edit/tune/kept_aims.h"
#include "core/edit/tune/landmarks.h"
#include "core/edit/tune/setting_aims.h"
#include "core/math/error.h"
#include "core/project/track_edits.h"
#include "core/project/tuning_state.h"

#include <functional>

namespace camelback {
namespace {

constexpr int previewSteps = 3;
/// The designer's range of g gives way in steps of this size.
constexpr double rangeStepG = 0.05;

/// What the track is to be shaped by once the project's settings are `asked`. Settings that are not
/// being changed stay out of date, if they are.
LayoutSettings shapeWanted(const Project& project, const LayoutSettings& asked) {
    Settings wanted{.layout = *project.shapedBy};
    const Settings changed{.layout = asked};
    for (const Parameter* parameter : layoutDifferences(project.settings.layout, asked)) {
        parameter->store(wanted, parameter->get(changed));
    }
    return bentTowards(*project.shapedBy, wanted.layout);
}

/// Sets a setting, and what the track was shaped by, to a value that the track has come to have.
void record(Project& project, double LayoutSettings::*setting, std::string_view key, double value) {
    const Range allowed = parameterByKey(key).info.hard;
    project.settings.layout.*setting = (*project.shapedBy).*setting =
                                           std::clamp(value, allowed.from, allowed.to);
}

/// A target or a handle may take the ride beyond the designer's range, which then follows.
void widenRange(Project& project, const Project& given) {
    const LayoutSettings& layout = project.settings.layout;
    const Range before = verticalRangeOf(simulate(*given.track, given.settings.train));
    const Range after = verticalRangeOf(simulate(*project.track, project.settings.train));
    if (layout.minG == given.settings.layout.minG &&
        after.from < std::min(before.from, layout.minG) - rangeStepG) {
        record(project, &LayoutSettings::minG, "min_g",
               std::floor(after.from / rangeStepG) / (1.0 / rangeStepG));
    }
    if (layout.maxG == given.settings.layout.maxG &&
        after.to > std::max(before.to, layout.maxG) + rangeStepG) {
        record(project, &LayoutSettings::maxG, "max_g",
               std::ceil(after.to / rangeStepG) / (1.0 / rangeStepG));
    }
}

/// A force span, and what a change to it may reach, needs the finer spacing.
std::vector<Range> detailedSpansOf(const Project& project) {
    std::vector<Range> spans;
    spans.reserve(project.forceSpans.size());
    for (const ForceSpan& each : project.forceSpans) {
        spans.push_back(widened(each.span, usualJoinLength));
    }
    return spans;
}

/// The project after `edit`, with `placed` in place of the force span at `index` and of any that it
/// has come to overlap.
Project withForceSpan(Project project, std::size_t index, const TrackEdit& edit,
                      const ForceSpan& placed) {
    std::vector<ForceSpan>& spans = project.forceSpans;
    spans.erase(spans.begin() + static_cast<std::ptrdiff_t>(index));
    edit.replaced ? applyEdit(project, edit) : applyBend(project, edit);
    const TrackPath path = pathOf(project);
    std::erase_if(spans, [&](const ForceSpan& other) {
        return overlapOf(path, other.span, placed.span) > forceSpanSlack;
    });
    spans.insert(std::ranges::lower_bound(spans, placed.span.from, {},
                                          [](const ForceSpan& each) { return each.span.from; }),
                 placed);
    return project;
}

} // namespace

std::string shortfallOf(const Tuned& tuned) {
    return fmt::format("the ride bends only {:.0f} % of the way: {}", 100.0 * tuned.share,
                       tuned.obstacle);
}

Tuner::Tuner(Project project)
    : m_given(std::move(project)),
      m_ride(simulateThrough(pathOf(m_given).track(), m_given.settings.train)),
      m_start(pathOf(m_given), refitSettingOf(m_given), detailedSpansOf(m_given)),
      m_previewed(m_start) {}

Project Tuner::preview(const Wish& wish) {
    Project project = settingsAfter(wish, 1.0);
    if (!bends(wish)) {
        m_previewed = m_start;
        return project;
    }
    const auto* forces = std::get_if<ForceChange>(&wish);
    if (forces != nullptr && endsTrack(*forces)) {
        return followed(*forces, {}).project;
    }
    const Aims aims = aimsFor(wish, 1.0);
    Refit refit = m_previewed;
    refit.bend(aims, previewSteps);
    const TrackEdit edit = refit.edit(aims);
    applyBend(project, edit);
    if (forces != nullptr) {
        project.forceSpans[forces->index].curves = forces->curves;
    }
    m_previewed = std::move(refit);
    return project;
}

Tuned Tuner::finish(const Wish& wish, const Progress& progress) const {
    if (!bends(wish)) {
        return {settingsAfter(wish, 1.0)};
    }
    if (const auto* forces = std::get_if<ForceChange>(&wish)) {
        return followed(*forces, progress);
    }
    const Standard standard = Standard::noWorseThan(m_start);
    const Reached reached = reachFor(
        m_start,
        [&](double share) {
            return Target{aimsFor(wish, share), standard};
        },
        progress);
    Project project = settingsAfter(wish, reached.share);
    applyBend(project, reached.edit);
    if (project.shapedBy) {
        widenRange(project, m_given);
    }
    return {std::move(project), reached.share, reached.obstacle};
}

Tuned Tuner::followed(const ForceChange& change, const Progress& progress) const {
    if (endsTrack(change)) {
        const ForceSpan wanted = spanAfter(change, 1.0);
        if (const Range* pin =
                pinWithin(m_given, m_start.path(), {wanted.span.from, m_start.path().length()})) {
            throw Error("the pin at {:.0f} m holds the track", pin->from);
        }
        const FollowedForces laid =
            followToOpenEnd(m_start.path(), m_given.settings.train, wanted, progress);
        return {withForceSpan(m_given, change.index, laid.edit, laid.placed)};
    }
    Standard standard = Standard::noWorseThan(m_start);
    const auto targetFor = [&](double share) {
        standard.reaim = std::bind_front(&CurveFollower::reaim,
                                         CurveFollower(m_start, m_ride, spanAfter(change, share)));
        return Target{aimsFor(change, share), standard};
    };
    const Reached reached = reachFor(m_start, targetFor, progress);
    const CurveFollower follower(m_start, m_ride, spanAfter(change, reached.share));
    Project project =
        withForceSpan(m_given, change.index, reached.edit, follower.placed(reached.edit));
    if (project.shapedBy) {
        widenRange(project, m_given);
    }
    return {std::move(project), reached.share, reached.obstacle};
}

ForceSpan Tuner::spanAfter(const ForceChange& change, double share) const {
    ForceSpan wanted{m_given.forceSpans.at(change.index).span, change.joinLength, change.curves};
    if (share < 1.0) {
        const ForceCurves felt = feltAtPoints(m_ride, wanted.span.from, change.curves);
        for (const auto member : forceCurveMembers) {
            wanted.curves.*member = blended(felt.*member, change.curves.*member, share);
        }
    }
    return wanted;
}

bool Tuner::endsTrack(const ForceChange& change) const {
    return camelback::endsTrack(m_start.path(), m_given.forceSpans.at(change.index).span);
}

bool Tuner::bends(const Wish& wish) const {
    if (const auto* forces = std::get_if<ForceChange>(&wish)) {
        const ForceSpan& given = m_given.forceSpans.at(forces->index);
        return spanAfter(*forces, 1.0) != given || given.span.size() < samePlace ||
               forceMiss(m_ride, given).value_or(0.0) > forceToleranceG;
    }
    if (const auto* handle = std::get_if<HandleChange>(&wish)) {
        return handle->raise != 0.0 || handle->verticalG;
    }
    return m_given.shapedBy &&
           shapeWanted(m_given, std::get<SettingsChange>(wish).layout) != *m_given.shapedBy;
}

Aims Tuner::aimsFor(const Wish& wish, double share) const {
    if (const auto* handle = std::get_if<HandleChange>(&wish)) {
        Aims aims = keptAims(m_start, m_given.shapedBy);
        aimHandle(aims, m_start, *handle, share);
        return aims;
    }
    if (const auto* forces = std::get_if<ForceChange>(&wish)) {
        Aims aims = keptAims(m_start, m_given.shapedBy);
        CurveFollower(m_start, m_ride, spanAfter(*forces, share)).aim(aims);
        return aims;
    }
    return settingAims(m_start, *m_given.shapedBy, *settingsAfter(wish, share).shapedBy);
}

Project Tuner::settingsAfter(const Wish& wish, double share) const {
    Project project = m_given;
    if (const auto* change = std::get_if<SettingsChange>(&wish)) {
        project.settings.layout = change->layout;
        if (project.shapedBy) {
            project.shapedBy =
                bentTowards(*m_given.shapedBy, shapeWanted(m_given, change->layout), share);
        }
        return project;
    }
    const auto* handle = std::get_if<HandleChange>(&wish);
    const std::optional<Landmark> top = liftTopOf(m_start.path());
    if (project.shapedBy && top && handle != nullptr && handle->raise != 0.0 &&
        landmarkNearest(m_start.path(), handle->distance).distance == top->distance) {
        record(project, &LayoutSettings::height, "height_m",
               project.shapedBy->height + share * handle->raise);
    }
    return project;
}

Tuned designByForces(Project project, const ForceSpan& wanted, const Progress& progress) {
    const TrackPath path = pathOf(project);
    requireSpan(path, wanted.span, 0.0);
    std::erase_if(project.forceSpans, [&](const ForceSpan& other) {
        return overlapOf(path, other.span, wanted.span) > forceSpanSlack;
    });
    const auto next =
        std::ranges::lower_bound(project.forceSpans, wanted.span.from, {},
                                 [](const ForceSpan& each) { return each.span.from; });
    const auto index = static_cast<std::size_t>(next - project.forceSpans.begin());
    project.forceSpans.insert(next, wanted);
    return Tuner(std::move(project))
        .finish(ForceChange{index, wanted.curves, wanted.joinLength}, progress);
}

Project withForcesFollowedAgain(Project project, const Progress& progress) {
    for (std::size_t index = 0; index < project.forceSpans.size(); ++index) {
        const ForceSpan wanted = project.forceSpans[index];
        Tuned tuned =
            Tuner(project).finish(ForceChange{index, wanted.curves, wanted.joinLength}, progress);
        if (!tuned.obstacle.empty()) {
            throw Error("the force span at {:.0f} m cannot follow its curves again: {}",
                        wanted.span.from, tuned.obstacle);
        }
        project = std::move(tuned.project);
    }
    return project;
}

Project withFindingsFixed(Project project, const Findings& findings, const Progress& progress) {
    if (const std::optional<TrackEdit> edit = fixFindings(pathOf(project), refitSettingOf(project),
                                                          project.shapedBy, findings, progress)) {
        applyBend(project, *edit);
    }
    return project;
}

std::vector<double> bendsAlong(const Track& before, const Track& after) {
    constexpr int slides = 4;
    const TrackPath old(before);
    std::vector<double> bends(after.layout().spanCount() + 1);
    for (std::size_t span = 0; span < bends.size(); ++span) {
        const Vec3 place = pointAtParameter(after, static_cast<double>(span)).position;
        double along = old.distanceAt(static_cast<double>(span));
        bends[span] = farthestCoordinate;
        for (int slide = 0; slide < slides; ++slide) {
            const TrackPoint near = old.at(along);
            bends[span] = std::min(bends[span], distance(place, near.position));
            along += dot(place - near.position, near.frame.front);
        }
    }
    return bends;
}

double farthestBend(const Track& before, const Track& after) {
    return std::ranges::max(bendsAlong(before, after));
}

} // namespace camelback
