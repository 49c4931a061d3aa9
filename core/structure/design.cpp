#include "core/structure/design.h"

#include "core/structure/foundations.h"
#include "core/structure/load_guide.h"
#include "core/structure/relief.h"
#include "core/structure/sizing.h"
#include "core/structure/still_loads.h"
#include "core/structure/timber.h"

namespace camelback {
namespace {

/// Where no section passes, supports are rearranged with each of these in turn. A trial
/// sees only part of the frame, and may be too hopeful.
constexpr std::array<TrialRigour, 3> repairRigours{{{0.04, 45.0}, {0.12, 90.0}, {0.22, 150.0}}};

void loadSteel(Structure& structure, std::span<const TrainLoad> loads, const StructureBrief& brief,
               const Progress& progress) {
    SizedFrame sized = sizeFrame(frameOfRide(structure.supports.all, brief.place),
                                 structure.supports.all, loads, brief, progress);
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

double overuseOf(const Structure& structure) {
    return structure.analysis
               ? overuseOf(structure.analysis->frame, {0.0, structure.spans.back().to})
               : 0.0;
}

} // namespace

Structure designStructure(const StructureBrief& brief, const Progress& progress) {
    const std::vector<TrainLoad> loads = designLoadsOf(brief.ride);
    const LoadGuide estimates(brief.place, loads, brief.settings, brief.spacing);
    const SupportGuide guide = estimates.guide();
    Supports planned = planSupports(brief.place, guide, progress);
    Structure best = structureOn(planned, loads, brief, progress);
    Structure latest = best;
    for (const TrialRigour& rigour : repairRigours) {
        if (overuseOf(best) == 0.0) {
            break;
        }
        Supports relieved = SupportRelief(brief, guide, loads, rigour, progress)
                                .relieve(planned, latest.analysis->frame);
        if (standAlike(relieved, planned)) {
            continue;
        }
        planned = std::move(relieved);
        latest = structureOn(planned, loads, brief, progress);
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
