#include "core/edit/refit/settle.h"
#include "core/edit/spans.h"
#include "core/edit/splice/splice.h"
#include "core/edit/splice/way_home.h"
#include "core/edit/tune/fix.h"
#include "core/generate/connect.h"
#include "core/math/error.h"
#include "core/project/track_edits.h"
#include "core/project/tuning_state.h"
#include "core/track/pose_fit.h"

namespace camelback {
namespace {

void requireUnpinned(const Project& project, const TrackPath& path, Range span) {
    if (const Range* pin = pinWithin(project, path, span)) {
        throw Error("that would move the pin at {:.0f} m; choose another span, or remove the pin",
                    pin->from);
    }
}

/// The project's findings where `edit` takes them, but for those on track that it replaces.
Findings findingsAfter(const Project& project, const TrackEdit& edit) {
    const TrackPath path = pathOf(project);
    Findings findings =
        findingsOf(simulate(*project.track, project.settings.train), refitSettingOf(project));
    std::erase_if(findings, [&](const Finding& finding) {
        return covers(path, edit.replaced->before, finding.place);
    });
    for (Finding& finding : findings) {
        const double place = edit.moved(finding.place);
        finding.span = edit.moved(finding.span).value_or(Range{place, place});
    }
    return findings;
}

TrackEdit landed(const Project& project, const RoughEdit& rough, const Progress& progress) {
    Project laid = project;
    applyEdit(laid, rough.edit);
    return land(rough, refitSettingOf(laid), findingsAfter(project, rough.edit), project.shapedBy,
                progress);
}

/// The first of `roughs`, which must not be empty, that lands. Throws what stopped the first.
TrackEdit firstToLand(const Project& project, const std::vector<RoughEdit>& roughs,
                      const Progress& progress) {
    std::exception_ptr firstFailure;
    for (std::size_t index = 0; index < roughs.size(); ++index) {
        progress.advance(static_cast<double>(index) / static_cast<double>(roughs.size()));
        try {
            return landed(project, roughs[index], progress);
        } catch (const Error&) {
            firstFailure = firstFailure ? firstFailure : std::current_exception();
        }
    }
    std::rethrow_exception(firstFailure);
}

/// None if there is no plain way home either.
std::optional<TrackEdit> plainWayHome(const Project& project, const Progress& progress) {
    const Settings& settings = project.settings;
    try {
        const std::vector<RoughEdit> roughs = roughClosings(
            pathOf(project), settings.train, *siteOf(project).terrain, settings.banking);
        return roughs.empty() ? std::nullopt
                              : std::optional(firstToLand(project, roughs, progress));
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

void drawTrack(Project& project, const Drawing& drawing) {
    const Settings& settings = project.settings;
    const TrackPath path = pathOf(project);
    TrackEdit edit = drawOn(path, drawing, settings.train, *siteOf(project).terrain);
    edit.track =
        bankAutomatically(edit.track, settings.train, settings.banking, edit.replaced->after);
    if (drawing.closes) {
        const double lastPoint =
            edit.chosenPoints.empty() ? path.length() : edit.chosenPoints.back();
        Project drawn = project;
        applyEdit(drawn, edit);
        drawn.pins.push_back({0.0, lastPoint});
        Findings faults = findingsOf(simulate(edit.track, settings.train), refitSettingOf(drawn));
        std::erase_if(faults, [&](const Finding& finding) {
            return finding.severity != Severity::Error || finding.place < lastPoint;
        });
        if (auto fix =
                fixFindings(TrackPath(edit.track), refitSettingOf(drawn), std::nullopt, faults)) {
            edit = followedBy(std::move(edit), *std::move(fix));
        }
    }
    applyEdit(project, edit);
}

TrackEdit regeneratedSpan(const Project& project, Range span, int seed, const Progress& progress) {
    const TrackPath path = pathOf(project);
    requireUnpinned(project, path, widened(span, replacementBlend));
    Brief brief = briefOf(project);
    brief.layout.seed = seed;
    return withSpanOf(path, span, regenerateSpan(path.track(), span, brief, progress));
}

TrackEdit splicedIn(const Project& project, Range span, const Track& clip,
                    const Progress& progress) {
    const TrackPath path = pathOf(project);
    requireUnpinned(project, path, widened(span, replacementBlend));
    const std::vector<RoughEdit> roughs =
        roughSplices(path, project.settings.train, span, clip, *siteOf(project).terrain,
                     project.settings.banking);
    try {
        return firstToLand(project, roughs, progress);
    } catch (const Error& obstacle) {
        throw Error("the copied span cannot be joined in within the limits: {}. Replace a longer "
                    "span, mirror the copy, or try another place",
                    obstacle.what());
    }
}

TrackEdit closedCircuit(const Project& project, const Progress& progress) {
    const TrackPath path = pathOf(project);
    requireClosable(path);
    try {
        return withCircuit(path, closeCircuit(path.track(), briefOf(project), progress));
    } catch (const Error&) {
        if (std::optional<TrackEdit> plain = plainWayHome(project, progress)) {
            return *std::move(plain);
        }
        throw;
    }
}

} // namespace camelback
