#include "core/project/element_edits.h"

#include "core/edit/spans.h"
#include "core/physics/inversions.h"
#include "core/physics/ride.h"
#include "core/project/track_edits.h"
#include "core/track/pose_fit.h"

namespace camelback {
namespace {

/// The list of elements asked for follows a change to one of those that answered it.
void changeOrder(std::vector<ElementKind>& order, std::span<const RideElement> earlier,
                 const ElementChange& change) {
    const auto listed = order.begin() + static_cast<std::ptrdiff_t>(matchedInOrder(earlier, order));
    if (listed != order.end() && *listed == change.element.kind) {
        if (change.laid) {
            *listed = change.laid->kind;
        } else {
            order.erase(listed);
        }
    }
}

ElementEdited withChange(const Project& project, const ElementChange& change, int seed,
                         const Progress& progress) {
    const TrackPath path = pathOf(project);
    Brief brief = briefOf(project);
    brief.layout.seed = seed;
    std::vector<Range> locked;
    for (const Range& pin : project.pins) {
        locked.push_back(widened(pin, replacementBlend));
        if (path.closed()) {
            locked.push_back(
                {locked.back().from - path.length(), locked.back().to - path.length()});
        }
    }
    ChangedTrack changed = withElementChanged(path.track(), brief, change, locked, progress);
    const TrackEdit edit = withSpanOf(path, changed.replaced, std::move(changed.track));
    ElementEdited edited{project, edit.replaced->after};
    applyEdit(edited.project, edit);

    if (std::optional<LayoutSettings>& shape = edited.project.shapedBy) {
        const TrackPath after = pathOf(edited.project);
        LayoutSettings& asked = edited.project.settings.layout;
        asked.inversions = shape->inversions = inversionsWithin(after, {0.0, after.length()});
        if (!change.keepsElement) {
            std::vector<RideElement> earlier = elementsOf(simulate(path.track(), brief.train));
            std::erase_if(earlier, [&](const RideElement& each) {
                return each.top >= change.element.span.from;
            });
            const bool isBarred =
                change.laid && asked.elements.likingFor(change.laid->kind) == Liking::Never;
            const ElementChange listed{.element = change.element,
                                       .laid = isBarred ? std::nullopt : change.laid};
            changeOrder(asked.elements.order, earlier, listed);
            changeOrder(shape->elements.order, earlier, listed);
        }
    }
    return edited;
}

} // namespace

ElementEdited withElementReplaced(const Project& project, const RideElement& element,
                                  ElementChoice choice, int seed, const Progress& progress) {
    return withChange(project, {.element = element, .laid = choice}, seed, progress);
}

ElementEdited withElementInserted(const Project& project, const RideElement& after,
                                  ElementChoice choice, int seed, const Progress& progress) {
    return withChange(project, {.element = after, .keepsElement = true, .laid = choice}, seed,
                      progress);
}

ElementEdited withElementDeleted(const Project& project, const RideElement& element, int seed,
                                 const Progress& progress) {
    return withChange(project, {.element = element}, seed, progress);
}

} // namespace camelback
