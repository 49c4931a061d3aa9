#include "ui/edit/zone_tool.h"

#include "core/edit/passing.h"
#include "core/edit/spans.h"
#include "core/edit/zone_edits.h"
#include "core/project/track_edits.h"
#include "ui/drawings/track_drawing.h"
#include "ui/tools/marks.h"
#include "ui/tools/picking.h"
#include "ui/widgets/conversions.h"

#include <QComboBox>
#include <QMouseEvent>
#include <QPushButton>

namespace camelback {

namespace {

struct NewZoneKind {
    const char* label;
    ZoneKind kind;
    enum class Use { Usual, Trim, Block } use = Use::Usual;
};

constexpr std::array<NewZoneKind, 7> newZoneKinds{
    {{"Brake (trim)", ZoneKind::Brake, NewZoneKind::Use::Trim},
     {"Brake (final)", ZoneKind::Brake},
     {"Lift", ZoneKind::Lift},
     {"Launch", ZoneKind::Launch},
     {"Transport", ZoneKind::Transport},
     {"Station", ZoneKind::Station},
     {"Brake (block)", ZoneKind::Brake, NewZoneKind::Use::Block}}};

constexpr double usualNewZoneLength = 20.0;

/// The start of a new zone in the middle of the longest stretch that has none.
double freePlaceForZone(const TrackPath& path) {
    const std::vector<Zone>& zones = path.track().zones;
    // The last zone may run on over a circuit's start.
    double from = zones.empty() ? 0.0 : std::max(zones.back().span.to - path.length(), 0.0);
    std::vector<Range> gaps;
    for (const Zone& zone : zones) {
        gaps.push_back({from, zone.span.from});
        from = zone.span.to;
    }
    gaps.push_back({from, path.length()});
    const Range longest = std::ranges::max(gaps, {}, &Range::size);
    return std::max(longest.from, std::round(longest.middle() - 0.5 * usualNewZoneLength));
}

NumberSpec zoneLengthSpec() {
    return {Unit::Metres, {0.0, 100.0}, {shortestZone, longestTrack}};
}

NumberSpec zoneSpeedSpec() {
    return {Unit::MetresPerSecond, {0.0, 30.0}, zoneSpeedRange};
}

} // namespace

ZoneTool::ZoneTool(EditSession& session)
    : EditTool(session, "Drag along free track to add a zone. Drag a zone to slide it, or one of "
                        "its ends to resize it.") {
    addNewForm();
    addChosenForm();
    m_drive = new DriveForm(session.workbench(), [this](const auto& change) { alter(change); });
    adoptForm(m_drive);
    m_entryForm = addForm("Without a station");
    m_entrySpeed = m_entryForm->addNumber(
        {"zoneEntrySpeed", "Entry speed", "How fast the train enters a track that has no station."},
        zoneSpeedSpec(), [&session](double speed) {
            session.edit("Set Entry Speed", [speed](Project& project) {
                Track track = pathOf(project).track();
                track.entrySpeed = speed;
                project.track = std::move(track);
            });
        });
    connect(&session.document(), &Document::replaced, this, [this] {
        m_chosen.reset();
        m_newFromIsTyped = false;
    });
}

void ZoneTool::addNewForm() {
    ToolForm* form = addForm("New zone");
    QStringList kinds;
    for (const NewZoneKind& each : newZoneKinds) {
        kinds << each.label;
    }
    m_kind =
        form->addChoice({"zoneKind", "Kind",
                         "A trim brake takes a tenth off the speed; a final brake slows the train "
                         "to a walk; a block brake trims, and can also stop and hold a train."},
                        kinds);
    m_newFrom =
        form->addNumber({"zoneNewFrom", "From", "Where it starts along the heartline."},
                        trackDistanceSpec(), [this](double /*from*/) { m_newFromIsTyped = true; });
    NumberBox* length = form->addNumber({"zoneNewLength", "Length"}, zoneLengthSpec());
    length->setValue(usualNewZoneLength);
    form->addButton({"zoneAdd", "Add Zone", "Other zones give way where it lies."}, [this, length] {
        const Range span{m_newFrom->value(), m_newFrom->value() + length->value()};
        if (session().edit("Add Zone", [&](Project& project) {
                project.track = addZone(pathOf(project), newZone(span));
            })) {
            chooseAt(span.middle());
        }
    });
}

void ZoneTool::addChosenForm() {
    ToolForm* form = addForm("Selected zone");
    m_zones = form->addChoice({"zoneList", "Zone"}, {}, [this](int row) { choose(row); });
    m_from = form->addNumber(
        {"zoneFrom", "From", "Where it starts along the heartline."}, trackDistanceSpec(),
        [this](double from) {
            alter([from](Zone& zone) { zone.span = {from, from + zone.span.size()}; });
        });
    m_length = form->addNumber({"zoneLength", "Length"}, zoneLengthSpec(), [this](double length) {
        alter([length](Zone& zone) { zone.span.to = zone.span.from + length; });
    });
    m_speed = form->addNumber(
        {"zoneSpeed", "Speed", "What it brings the train to."}, zoneSpeedSpec(),
        [this](double speed) { alter([speed](Zone& zone) { zone.speed = speed; }); });
    m_strength = form->addNumber(
        {"zoneStrength", "Strength", "The most that it speeds the train up or slows it down by."},
        {Unit::G, {0.0, 3.0}, zoneStrengthRangeG}, [this](double strength) {
            alter([strength](Zone& zone) { zone.accelerationG = strength; });
        });
    m_remove = form->addButton({"zoneRemove", "Remove Zone"}, [this] { deleteSelection(); });
}

void ZoneTool::deleteSelection() {
    const std::size_t index = std::exchange(m_chosen, std::nullopt).value();
    session().edit("Remove Zone", [index](Project& project) {
        project.track = removeZone(*project.track, index);
    });
}

bool ZoneTool::keyPress(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Escape && !isDragging()) {
        m_chosen.reset();
    }
    return EditTool::keyPress(event);
}

std::optional<ZoneTool::Grip> ZoneTool::gripAt(const QMouseEvent& event) const {
    const TrackPath* path = session().path();
    if (path == nullptr) {
        return std::nullopt;
    }
    const std::optional<double> under = trackUnder(viewport(), *path, event.position());
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        return under ? std::optional(Grip{*under}) : std::nullopt;
    }
    if (const Zone* zone = chosen()) {
        const double toStart =
            pixelsTo(viewport(), event.position(), path->at(zone->span.from).position);
        const double toEnd =
            pixelsTo(viewport(), event.position(), path->at(zone->span.to).position);
        if (std::min(toStart, toEnd) < grabPixels) {
            return toStart < toEnd ? Grip{zone->span.from, m_chosen, Part::Start}
                                   : Grip{zone->span.to, m_chosen, Part::End};
        }
    }
    return under ? std::optional(Grip{*under, zoneAt(*path, *under)}) : std::nullopt;
}

std::optional<ToolDrag> ZoneTool::dragFrom(const QMouseEvent& press) {
    const std::optional<Grip> grip = gripAt(press);
    if (!grip) {
        return std::nullopt;
    }
    m_hovered.reset();
    choose(grip->zone);
    return grip->zone ? dragZone(*grip) : dragNew(grip->distance);
}

ToolDrag ZoneTool::dragNew(double start) {
    const auto move = [this, start, last = start, path = *session().path(),
                       model = std::optional<Zone>()](const QMouseEvent& event) mutable {
        last = slideAlong(viewport(), path, event.position(), last);
        const double step = snaps(event) ? session().options().gridStep : samePlace;
        const Range span = spanOn(
            path, {snapped(std::min(start, last), step), snapped(std::max(start, last), step)});
        const bool shown = session().preview([&](Project& project) {
            // Made once, before the new zone has changed the speed that a trim brake is set by.
            model = model ? model : newZone({start, start});
            model->span = span;
            project.track = addZone(path, *model);
        });
        if (shown) {
            chooseAt(span.middle());
            session().hint(session().lengthText(span.size()) + " long. Escape cancels.");
        }
    };
    return {.label = "Add Zone", .move = move, .cancel = [this] { choose(std::nullopt); }};
}

ToolDrag ZoneTool::dragZone(const Grip& grip) {
    const auto move = [this, grip, last = grip.distance,
                       path = *session().path()](const QMouseEvent& event) mutable {
        last = slideAlong(viewport(), path, event.position(), last);
        Zone zone = path.track().zones[*grip.zone];
        const Range room = roomForZone(path, *grip.zone);
        const Range old = zone.span;
        double edge = (grip.part == Part::End ? old.to : old.from) + last - grip.distance;
        edge = snaps(event) ? snapped(edge, session().options().gridStep) : edge;
        if (grip.part == Part::Start) {
            zone.span.from = std::min(std::max(edge, room.from), old.to - shortestZone);
        } else if (grip.part == Part::End) {
            zone.span.to = std::max(std::min(edge, room.to), old.from + shortestZone);
        } else {
            edge = std::max(std::min(edge, room.to - old.size()), room.from);
            zone.span = {edge, edge + old.size()};
        }
        zone.span = spanOn(path, zone.span);
        if (session().preview(
                [&](Project& project) { project.track = changeZone(path, *grip.zone, zone); })) {
            chooseAt(zone.span.middle());
            session().hint(QString("From %1, %2 long. Escape cancels.")
                               .arg(session().lengthText(zone.span.from),
                                    session().lengthText(zone.span.size())));
        }
    };
    return {.label = "Move Zone", .move = move, .cancel = [this, grip] { choose(grip.zone); }};
}

ToolHover ZoneTool::hoverAt(const QMouseEvent& move) {
    m_hovered = gripAt(move);
    if (!m_hovered) {
        return {};
    }
    if (!m_hovered->zone) {
        return {session().lengthText(m_hovered->distance, 0) + ". Drag along the track to add a " +
                    m_kind->currentText().toLower() + ".",
                Qt::CrossCursor};
    }
    const QString kind = captionOf(titleOf(session().path()->track().zones[*m_hovered->zone]));
    return {kind +
                (m_hovered->part == Part::Whole
                     ? ": click to select it, drag to slide it, Shift-drag to add another over it."
                     : ": drag this end."),
            Qt::OpenHandCursor};
}

void ZoneTool::mark(Overlay& overlay) const {
    const TrackPath* path = session().path();
    if (path == nullptr) {
        return;
    }
    const std::vector<Zone>& zones = path->track().zones;
    for (std::size_t index = 0; index < zones.size(); ++index) {
        const bool isHovered = m_hovered && m_hovered->zone == index;
        markSpan(overlay, *path, zones[index].span, toColour(zoneColour(zones[index].kind)),
                 index == m_chosen || isHovered ? 8.0F : 5.0F);
    }
    if (const Zone* zone = chosen()) {
        markHandle(overlay, path->at(zone->span.from).position, Emphasis::Plain);
        markHandle(overlay, path->at(zone->span.to).position, Emphasis::Plain);
    }
    if (m_hovered && (!m_hovered->zone || m_hovered->part != Part::Whole)) {
        markHandle(overlay, path->at(m_hovered->distance).position, Emphasis::Hovered);
    }
}

void ZoneTool::showValues() {
    const Shared<Track>& track = session().project().track;
    if (track && !m_newFromIsTyped && !m_newFrom->isModified()) {
        m_newFrom->setValue(freePlaceForZone(*session().path()));
    }
    m_zones->clear();
    for (const Zone& zone : track ? track->zones : std::vector<Zone>{}) {
        m_zones->addItem(captionOf(titleOf(zone)) + " at " +
                         session().lengthText(zone.span.from, 0));
    }
    const Zone* zone = chosen();
    const auto shown = [zone](double value) {
        return zone != nullptr ? std::optional(value) : std::nullopt;
    };
    const Zone values = zone != nullptr ? *zone : Zone{};
    m_zones->setCurrentIndex(zone != nullptr ? static_cast<int>(*m_chosen) : -1);
    showNumber(*m_from, shown(values.span.from));
    showNumber(*m_length, shown(values.span.size()));
    showNumber(*m_speed, shown(values.speed));
    showNumber(*m_strength, shown(values.accelerationG));
    m_remove->setEnabled(zone != nullptr);
    m_drive->showZone(zone, session().workbench().units());
    m_entryForm->setVisible(track && findZone(*track, ZoneKind::Station) == nullptr);
    m_entrySpeed->setValue(track ? track->entrySpeed : 0.0);
}

Zone ZoneTool::newZone(Range span) const {
    const NewZoneKind& picked = newZoneKinds.at(static_cast<std::size_t>(m_kind->currentIndex()));
    if (picked.use == NewZoneKind::Use::Usual) {
        return typicalZone(picked.kind, span);
    }
    const Project& project = session().project();
    const double speed =
        passingSpeed(simulateThrough(pathOf(project).track(), project.settings.train), span.from);
    Zone brake = trimBrake(span, speed);
    if (picked.use == NewZoneKind::Use::Block) {
        brake.holds = true;
        brake.accelerationG = typicalZone(ZoneKind::Brake, span).accelerationG;
    }
    return brake;
}

const Zone* ZoneTool::chosen() const {
    const Shared<Track>& track = session().project().track;
    return track && m_chosen && *m_chosen < track->zones.size() ? &track->zones[*m_chosen]
                                                                : nullptr;
}

void ZoneTool::choose(std::optional<std::size_t> index) {
    m_chosen = index;
    emit session().changed();
}

void ZoneTool::chooseAt(double distance) {
    choose(zoneAt(*session().path(), distance));
}

void ZoneTool::alter(const std::function<void(Zone&)>& change) {
    if (chosen() == nullptr) {
        return;
    }
    Zone zone = *chosen();
    if (session().edit("Change Zone", [&](Project& project) {
            change(zone);
            project.track = changeZone(pathOf(project), *m_chosen, zone);
        })) {
        chooseAt(zone.span.middle());
    }
}

} // namespace camelback
