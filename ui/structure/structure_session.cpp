#include "ui/structure/structure_session.h"

#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

namespace camelback {

StructureSession::StructureSession(Workbench& workbench)
    : QObject(&workbench), m_workbench(workbench) {
    const Document* document = &workbench.document();
    connect(document, &Document::derivedChanged, this, &StructureSession::follow);
    connect(document, &Document::projectChanged, this, &StructureSession::selectionChanged);
    connect(document, &Document::replaced, this, [this] {
        m_ride = nullptr;
        m_structure = nullptr;
        m_selected.reset();
        emit structureChanged();
    });
    connect(&workbench, &Workbench::unitsChanged, this, &StructureSession::structureChanged);
}

void StructureSession::follow() {
    const Derived& derived = m_workbench.document().derived();
    if (derived.stage == Stage::Scenery) {
        m_structure = derived.structure;
    } else if (derived.ride != m_ride) {
        m_structure = nullptr;
    } else {
        return;
    }
    m_ride = derived.ride;
    if (m_selected && std::ranges::count(places(), *m_selected) == 0 && !isLocked(*m_selected)) {
        m_selected.reset();
    }
    emit structureChanged();
    emit selectionChanged();
}

std::vector<double> StructureSession::places() const {
    if (!m_structure) {
        return {};
    }
    std::vector<double> places = m_structure->supports.unbuilt;
    std::ranges::transform(m_structure->supports.all, std::back_inserter(places),
                           &Support::distance);
    return places;
}

bool StructureSession::isLocked(double place) const {
    return m_workbench.document().project().supportEdits.isLocked(place);
}

std::optional<std::size_t> StructureSession::selectedIndex() const {
    const Support* support =
        m_structure && m_selected ? m_structure->supports.at(*m_selected) : nullptr;
    if (support == nullptr) {
        return std::nullopt;
    }
    return support - m_structure->supports.all.data();
}

void StructureSession::select(std::optional<double> place) {
    m_selected = place;
    emit selectionChanged();
}

void StructureSession::add(double distance) {
    if (m_structure) {
        const double place = onTrack(distance);
        edit("Add Support", [&](SupportEdits& edits) { edits.lock(place); });
        select(place);
    }
}

void StructureSession::addAfterSelected() {
    if (!selectedIndex()) {
        return;
    }
    const auto span = std::ranges::find(m_structure->spans, *m_selected, &Range::from);
    if (span == m_structure->spans.end() || span->size() < 2.0 * leastSupportGap) {
        return m_workbench.showStatus("There is no room for another support after this one.");
    }
    add(span->middle());
}

void StructureSession::moveSelected(double distance) {
    if (m_structure && m_selected) {
        const double place = onTrack(distance);
        edit("Move Support", [&](SupportEdits& edits) {
            takeSelectedFrom(edits);
            edits.lock(place);
        });
        select(place);
    }
}

void StructureSession::removeSelected() {
    if (m_structure && m_selected) {
        edit("Delete Support", [&](SupportEdits& edits) { takeSelectedFrom(edits); });
        select(std::nullopt);
    }
}

void StructureSession::setSelectedLocked(bool locked) {
    if (m_selected) {
        edit(locked ? "Lock Support" : "Unlock Support", [&](SupportEdits& edits) {
            locked ? edits.lock(*m_selected) : edits.unlock(*m_selected);
        });
    }
}

void StructureSession::resetSupports() {
    edit("Reset Supports", [](SupportEdits& edits) { edits = {}; });
}

double StructureSession::onTrack(double distance) const {
    const TrackPath& path = m_ride->path();
    return path.closed() ? wrap(distance, path.length()) : std::clamp(distance, 0.0, path.length());
}

void StructureSession::takeSelectedFrom(SupportEdits& edits) const {
    if (const std::optional<std::size_t> index = selectedIndex()) {
        edits.remove(*m_selected, shareOfSupport(*m_structure, *index, m_ride->path()));
    } else {
        edits.unlock(*m_selected);
    }
}

void StructureSession::edit(const QString& label,
                            const std::function<void(SupportEdits&)>& change) {
    m_workbench.document().edit(label, [&](Project& project) { change(project.supportEdits); });
}

} // namespace camelback
