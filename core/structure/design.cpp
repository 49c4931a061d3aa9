#include "core/structure/design.h"

#include "core/structure/foundations.h"
#include "core/structure/load_guide.h"
#include "core/structure/sizing.h"
#include "core/structure/still_loads.h"
#include "core/structure/timber.h"

namespace camelback {
namespace {

/// How often supports are added where no section passes.
constexpr int mostRepairs = 3;
/// Shorter spans are not halved.
constexpr double shortestHalvedSpan = 4.0;

void loadSteel(Structure& structure, std::span<const TrainLoad> loads, const StructureBrief& brief,
               const Progress& progress) {
    SizedFrame sized = sizeFrame(structure.supports.all, loads, brief, progress);
    const SteelFrame& frame = sized.analysis.frame;
    for (std::size_t index = 0; index < frame.parts.size(); ++index) {
        const SteelPart& part = frame.parts[index];
        (part.place ? structure.quantities.supportSteel : structure.quantities.trackSteel) +=
            part.length * massPerMetre(frame.model.sections[index], brief.settings);
    }
    // Two footers that all but coincide are one anchor, which only the first of them stands for.
    std::vector<Foundation> anchored;
    for (std::size_t anchor = 0; anchor < frame.model.anchors.size(); ++anchor) {
        const Vec3& node = frame.model.nodes[frame.model.anchors[anchor]];
        anchored.push_back(std::ranges::min(structure.foundations, {}, [&](const Foundation& each) {
            return distance(each.pier.top(), node);
        }));
        anchored.back().loads = sized.anchorLoads[anchor];
    }
    structure.foundations = std::move(anchored);
    structure.analysis = std::move(sized.analysis);
    fitPiers(structure, brief.place);
}

Structure structureOn(Supports supports, std::span<const TrainLoad> loads,
                      const StructureBrief& brief, const Progress& progress) {
    Structure structure{.supports = std::move(supports)};
    structure.spans = spansOf(structure.supports.all, brief.place);
    structure.foundations = foundationsOf(structure.supports.all, brief.place);
    if (structure.foundations.empty()) {
        return structure;
    }
    if (brief.place.space.design().isTimber()) {
        loadTimber(structure, loads, brief);
    } else {
        loadSteel(structure, loads, brief, progress);
    }
    sizePads(structure, brief.settings);
    return structure;
}

/// The spans that fail, and the longer of those beside each support that does.
std::vector<Range> spansToHalve(const Structure& structure, double lap) {
    std::vector<Range> spans;
    for (const SteelPart& part : structure.analysis->frame.parts) {
        if (part.use.highest() <= 1.0) {
            continue;
        }
        const double place = part.span.middle();
        const Range span = std::ranges::max(structure.spans, {}, [&](const Range& each) {
            return each.contains(place) || each.contains(place + lap) ? each.size() : 0.0;
        });
        if (span.size() > shortestHalvedSpan && std::ranges::count(spans, span) == 0) {
            spans.push_back(span);
        }
    }
    return spans;
}

/// How far the parts are over their limits, all told.
double overuseOf(const Structure& structure) {
    double sum = 0.0;
    for (const SteelPart& part : structure.analysis->frame.parts) {
        sum += excessOver(part.use.highest(), 1.0);
    }
    return sum;
}

} // namespace

Structure designStructure(const StructureBrief& brief, const Progress& progress) {
    const std::vector<TrainLoad> loads = designLoadsOf(brief.ride);
    const LoadGuide estimates(brief.place, loads, brief.settings, brief.spacing);
    const SupportGuide guide = estimates.guide();
    Structure best =
        structureOn(planSupports(brief.place, guide, progress), loads, brief, progress);
    Structure latest = best;
    for (int repair = 0; repair < mostRepairs && best.analysis && overuseOf(best) > 0.0; ++repair) {
        Supports more =
            withSpansHalved(latest.supports, spansToHalve(latest, brief.ride.path().length()),
                            brief.place, guide, progress);
        if (more.all.size() == latest.supports.all.size()) {
            break;
        }
        latest = structureOn(std::move(more), loads, brief, progress);
        if (overuseOf(latest) < overuseOf(best)) {
            best = latest;
        }
    }
    return best;
}

Structure editedStructure(const Structure& automatic, const SupportEdits& edits,
                          const StructureBrief& brief, const Progress& progress) {
    const std::vector<TrainLoad> loads = designLoadsOf(brief.ride);
    const LoadGuide estimates(brief.place, loads, brief.settings, brief.spacing);
    return structureOn(
        withEdits(automatic.supports, edits, brief.place, estimates.guide(), progress), loads,
        brief, progress);
}

} // namespace camelback
