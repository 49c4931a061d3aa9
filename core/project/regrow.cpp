#include "core/project/regrow.h"

#include "core/edit/spans.h"
#include "core/generate/connect.h"
#include "core/generate/generate.h"
#include "core/math/error.h"
#include "core/physics/inversions.h"
#include "core/project/track_edits.h"
#include "core/track/pose_fit.h"

#include <numeric>

namespace camelback {
namespace {

/// A shorter stretch has no room for a move.
constexpr double shortestRegrown = 60.0;

/// The stretches within the lap that have neither a pin nor a zone.
std::vector<Range> looseStretches(const Project& project, const TrackPath& path) {
    std::vector<Range> taken{{path.length(), path.length()}};
    for (const Range& pin : project.pins) {
        taken.push_back(widened(pin, replacementBlend + 1.0));
    }
    for (const Zone& zone : path.track().zones) {
        taken.push_back(zone.span);
    }
    if (path.closed()) {
        for (const Range& span : std::vector(taken.begin() + 1, taken.end())) {
            taken.push_back({span.from - path.length(), span.to - path.length()});
            taken.push_back({span.from + path.length(), span.to + path.length()});
        }
    }
    std::ranges::sort(taken, {}, &Range::from);

    std::vector<Range> loose;
    double from = 0.0;
    for (const Range& span : taken) {
        if (const Range stretch{from, std::min(span.from, path.length())};
            stretch.size() >= shortestRegrown) {
            loose.push_back(stretch);
        }
        from = std::max(from, span.to);
    }
    return loose;
}

/// How many inversions each stretch is to have: its own, with any that the settings add going to
/// the roomiest stretches and any that they drop coming from the most crowded.
std::vector<int> inversionsFor(const std::vector<Range>& stretches, const TrackPath& path,
                               int wanted) {
    std::vector<int> counts(stretches.size());
    std::ranges::transform(stretches, counts.begin(),
                           [&](Range span) { return inversionsWithin(path, span); });
    std::vector<std::size_t> indices(stretches.size());
    std::iota(indices.begin(), indices.end(), 0);
    int missing = wanted - inversionsWithin(path, {0.0, path.length()});
    for (; missing > 0; --missing) {
        ++counts[std::ranges::max(indices, {}, [&](std::size_t index) {
            return stretches[index].size() / (counts[index] + 1);
        })];
    }
    for (; missing < 0; ++missing) {
        int& most = *std::ranges::max_element(counts);
        most = std::max(most - 1, 0);
    }
    return counts;
}

/// `asked`, but for what growing between pins leaves as it was.
LayoutSettings shapeAfter(LayoutSettings asked, const LayoutSettings& before,
                          const TrackPath& path) {
    for (double LayoutSettings::*kept :
         {&LayoutSettings::height, &LayoutSettings::heightSpread, &LayoutSettings::length,
          &LayoutSettings::liftAngleDeg, &LayoutSettings::liftSpeed, &LayoutSettings::launchSpeed,
          &LayoutSettings::launchG, &LayoutSettings::brakeG, &LayoutSettings::dropHoldTime}) {
        asked.*kept = before.*kept;
    }
    asked.method = before.method;
    asked.propulsion = before.propulsion;
    asked.station = before.station;
    asked.plan = before.plan;
    asked.elements.order = before.elements.order;
    asked.inversions = inversionsWithin(path, {0.0, path.length()});
    return asked;
}

} // namespace

Regrown regrowUnpinned(const Project& project, int seed, const Progress& progress) {
    const TrackPath given = pathOf(project);
    const std::vector<Range> stretches = looseStretches(project, given);
    if (stretches.empty()) {
        throw Error("the pins leave no stretch long enough to grow anew; remove one");
    }
    Regrown regrown{project};
    Project& grown = regrown.project;
    grown.settings.layout.seed = seed;
    const Brief brief = briefOf(grown);
    const std::vector<int> inversions = inversionsFor(stretches, given, brief.layout.inversions);

    std::string failure;
    // From the last back, so that those still to do stay where they are.
    for (std::size_t index = stretches.size(); index-- > 0;) {
        const TrackPath path = pathOf(grown);
        try {
            applyEdit(grown, withSpanOf(path, stretches[index],
                                        regenerateSpan(path.track(), stretches[index], brief,
                                                       progress, inversions[index])));
            ++regrown.spansGrown;
        } catch (const Error& error) {
            failure = error.what();
            ++regrown.spansKept;
        }
    }
    if (regrown.spansGrown == 0) {
        throw Error("nothing between the pins could be grown anew: {}", failure);
    }
    if (grown.shapedBy) {
        grown.shapedBy = shapeAfter(brief.layout, *grown.shapedBy, pathOf(grown));
    }
    return regrown;
}

Regrown generatedFrom(const Project& project, int seed, const Progress& progress) {
    if (!project.pins.empty()) {
        return regrowUnpinned(project, seed, progress);
    }
    Project seeded = project;
    seeded.settings.layout.seed = seed;
    return {withLayout(seeded, generate(briefOf(seeded), progress))};
}

} // namespace camelback
