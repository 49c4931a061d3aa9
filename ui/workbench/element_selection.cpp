#include "ui/workbench/element_selection.h"

#include "core/edit/spans.h"
#include "core/physics/ride.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

namespace camelback {
namespace {

std::optional<std::size_t> indexOfSought(const Derived& derived, const ElementSought& sought) {
    std::optional<std::size_t> best;
    std::tuple<bool, bool, double> least;
    for (std::size_t index = 0; index < derived.elements.size(); ++index) {
        const RideElement& element = derived.elements[index];
        const std::tuple miss(element.kind != sought.kind,
                              sought.side != 0 && element.side != sought.side,
                              std::abs(element.span.from - sought.start));
        if (overlapOf(derived.ride->path(), element.span, sought.within) > samePlace &&
            (!best || miss < least)) {
            best = index;
            least = miss;
        }
    }
    return best;
}

} // namespace

ElementSelection::ElementSelection(Workbench& workbench) : m_document(workbench.document()) {
    // Views hear of a stage through this signal first, and must find the index up to date.
    connect(&m_document, &Document::derivedChanged, this, [this](Stage stage) {
        if (stage == Stage::Ride) {
            follow();
        }
    });
    connect(&workbench, &Workbench::rideReplaced, this, &ElementSelection::clear);
}

const RideElement* ElementSelection::element() const {
    const std::vector<RideElement>& elements = m_document.derived().elements;
    return m_index && *m_index < elements.size() ? &elements[*m_index] : nullptr;
}

void ElementSelection::pick(std::size_t index) {
    select(index);
    emit picked();
}

void ElementSelection::clear() {
    select(std::nullopt);
}

void ElementSelection::seek(const ElementSought& sought) {
    m_sought = sought;
}

void ElementSelection::select(std::optional<std::size_t> index) {
    m_index = index;
    m_sought.reset();
    if (const RideElement* selected = element()) {
        m_sought = {selected->span, selected->span.from, selected->kind};
    }
    emit changed();
}

void ElementSelection::follow() {
    if (!m_sought) {
        return;
    }
    const Derived& derived = m_document.derived();
    const ElementSought sought = *m_sought;
    select(indexOfSought(derived, sought));
    if (derived.project.track.get() != m_document.project().track.get()) {
        m_sought = sought; // The ride that it is meant for is still to come.
    }
}

} // namespace camelback
