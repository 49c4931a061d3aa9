#include "ui/theming/theming_session.h"

#include "core/scene/theming/theming_limits.h"
#include "render/viewport.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

namespace camelback {

ThemingSession::ThemingSession(Workbench& workbench) : m_workbench(workbench) {
    const Document* document = &workbench.document();
    connect(document, &Document::replaced, this, [this] { m_selected.reset(); });
    connect(document, &Document::projectChanged, this, &ThemingSession::refresh);
    connect(document, &Document::derivedChanged, this, &ThemingSession::refresh);
    connect(&workbench, &Workbench::unitsChanged, this, &ThemingSession::changed);
}

const Theming& ThemingSession::theming() const {
    return m_workbench.document().project().theming;
}

const TrackPath* ThemingSession::path() const {
    const std::shared_ptr<const Ride>& ride = m_workbench.document().derived().ride;
    return ride ? &ride->path() : nullptr;
}

void ThemingSession::select(std::optional<PlacedItem> item) {
    m_selected = item;
    refresh();
}

void ThemingSession::selectNewest(PlacedKind kind) {
    select(PlacedItem{kind, countOf(theming(), kind) - 1});
}

void ThemingSession::removeSelected() {
    if (const std::optional<PlacedItem> item = m_selected) {
        edit("Remove " + captionOf(theming(), *item, m_workbench.units()).section(':', 0, 0),
             [&](Theming& theming) { removeItem(theming, *item); });
    }
}

void ThemingSession::setOutlining(bool on) {
    m_outlining = on;
    refresh();
}

bool ThemingSession::hasRoomFor(PlacedKind kind) const {
    const bool hasRoom = countOf(theming(), kind) < mostPlacedOfAKind;
    if (!hasRoom) {
        m_workbench.showStatus(
            QString("A project holds at most %1 of these.").arg(mostPlacedOfAKind));
    }
    return hasRoom;
}

void ThemingSession::edit(const QString& label, const Change& change) {
    m_workbench.document().edit(label, [&](Project& project) { change(project.theming); });
}

void ThemingSession::preview(const Change& change) {
    m_workbench.document().previewGesture([&](Project& project) { change(project.theming); });
}

void ThemingSession::refresh() {
    if (m_selected && m_selected->index >= countOf(theming(), m_selected->kind)) {
        m_selected.reset();
    }
    m_workbench.viewport().setOverlay(
        this, m_selected && m_outlining ? outlineOf(theming(), *m_selected, path()) : Overlay{});
    emit changed();
}

} // namespace camelback
