#include "ui/edit/draw_tool.h"

#include "core/math/error.h"
#include "core/project/track_edits.h"
#include "ui/drawings/track_drawing.h"
#include "ui/edit/track_commands.h"
#include "ui/tools/marks.h"
#include "ui/tools/picking.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/workbench.h"

#include <QAction>
#include <QLabel>
#include <QMouseEvent>
#include <QPushButton>

namespace camelback {

namespace {

constexpr double headingSnap = radians(15.0);
/// A guide's heading is taken over this much of its start.
constexpr double guideHeadingReach = 20.0;

} // namespace

DrawTool::DrawTool(EditSession& session, const TrackCommands& commands)
    : EditTool(session, "Click for the station, again to aim the lift, then once for each point. "
                        "Click the red brake run to close.") {
    addStartForm();
    addPointForm(commands);
    m_heightsForm = addForm("Heights");
    m_heightsForm->addButton(
        {"drawSetHeights", "Set Heights in the Side View", "Drag points up and down there."},
        [this] {
            viewport().setCameraMode(CameraMode::Side);
            viewport().frameAll();
            m_heightsMode->trigger();
        });
    connect(&session.document(), &Document::replaced, this, [this] {
        m_strokes.clear();
        m_station.reset();
        m_startsAfresh = false;
    });
    connect(&session.document(), &Document::projectChanged, this, [this] { m_preview.clear(); });
}

void DrawTool::addStartForm() {
    m_startForm = addForm("Station and lift");
    m_liftHeight = m_startForm->addNumber(
        {"drawLiftHeight", "Lift height", "Of its top above the ground at the station."},
        {Unit::Metres, {0.0, 100.0}, {5.0, 200.0}});
    m_liftHeight->setValue(LiftPlan{}.height);
    m_liftAngle = m_startForm->addNumber({"drawLiftAngle", "Lift angle"},
                                         {Unit::Degrees, {0.0, 80.0}, {5.0, 80.0}});
    m_liftAngle->setValue(LiftPlan{}.angleDeg);
    m_stationX = m_startForm->addNumber({"drawStationX", "East (X)", "Of the station's middle."},
                                        coordinateSpec());
    m_stationZ = m_startForm->addNumber({"drawStationZ", "South (Z)", "Of the station's middle."},
                                        coordinateSpec());
    m_heading = m_startForm->addNumber({"drawHeading", "Heading", "0° is east, and 90° south."},
                                       {Unit::Degrees, {-180.0, 180.0}, {-360.0, 360.0}});
    m_startForm->addButton({"drawLay", "Lay Station and Lift"}, [this] {
        layStart(liftPlan({m_stationX->value(), m_stationZ->value()}, radians(m_heading->value())));
    });
    m_replaces = m_startForm->addHint("The new track takes this one's place; Undo brings it back.");
}

void DrawTool::addPointForm(const TrackCommands& commands) {
    m_pointForm = addForm("Next point");
    m_pointHeight = m_pointForm->addNumber(
        {"drawHeight", "Above ground",
         "The heartline's height there. With 0 the track comes down and follows the ground."},
        {Unit::Metres, {0.0, 60.0}, {0.0, 300.0}, false, "low"});
    const NumberBox* x = m_pointForm->addNumber({"drawX", "East (X)"}, coordinateSpec());
    const NumberBox* z = m_pointForm->addNumber({"drawZ", "South (Z)"}, coordinateSpec());
    m_pointForm->addButton({"drawAdd", "Add Point"}, [this, x, z] {
        extend("Draw Point", {{pointAt({x->value(), z->value()})}});
    });
    m_followGuide = m_pointForm->addButton(
        {"drawFollowGuide", "Follow the Guide",
         "Add points along the imported plan, from here on."},
        [this] {
            extend("Follow Guide",
                   {pointsAlong(session().project().survey.guide, *session().path())});
        });
    m_pointForm->addButton({"drawClose", "Draw On to the Brakes",
                            "Go the fairest way to a brake run behind the station."},
                           [this] { extend("Close Drawing", {.closes = true}); });
    m_pointForm->addButtons({{"Let the Generator Finish", commands.actions().close}});
    m_pointForm->addButton({"drawAfresh", "Start a New Track"}, [this] {
        m_startsAfresh = true;
        refresh();
    });
}

void DrawTool::activate() {
    m_station.reset();
    m_preview.clear();
    m_startsAfresh = false;
    suggestStart();
    viewport().setCameraMode(CameraMode::Top);
    EditTool::activate();
}

bool DrawTool::keyPress(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Escape) {
        m_startsAfresh = m_startsAfresh && m_station;
        m_station.reset();
        m_preview.clear();
    }
    return EditTool::keyPress(event);
}

std::optional<ToolDrag> DrawTool::dragFrom(const QMouseEvent& press) {
    const std::optional<Vec2> place = groundUnder(press);
    // With Shift the left button pans, and panning never edits.
    if (!place || press.modifiers().testFlag(Qt::ShiftModifier)) {
        return std::nullopt;
    }
    // A press that turns into a drag is not a click, and draws nothing.
    ToolDrag drag{.move = [](const QMouseEvent&) {}};
    if (carriesOn() && isOverBrakeRun(press.position())) {
        drag.click = [this] { extend("Close Drawing", {.closes = true}); };
    } else if (carriesOn()) {
        drag.click = [this, place] { extend("Draw Point", {{pointAt(*place)}}); };
    } else if (m_station) {
        drag.click = [this, plan = liftPlan(*m_station, headingTo(*place, snaps(press)))] {
            layStart(plan);
        };
    } else {
        drag.click = [this, place] { m_station = place; };
    }
    return drag;
}

ToolHover DrawTool::hoverAt(const QMouseEvent& move) {
    m_preview.clear();
    m_previewFails = false;
    const std::optional<Vec2> place = groundUnder(move);
    if (!place) {
        return {"Point at the ground to draw. Heights are set with the Move tool."};
    }
    const QString where = QString("East %1, south %2. ")
                              .arg(session().lengthText(place->x), session().lengthText(place->y));
    const Train& train = session().project().settings.train;
    try {
        if (carriesOn()) {
            Stroke next = stroke();
            next.drawing.closes = isOverBrakeRun(move.position());
            if (!next.drawing.closes) {
                next.drawing.points.push_back(pointAt(*place));
            }
            m_preview = drawnLine(pathOf(next.base), next.drawing, train, session().ground()).poses;
            requireGentle(m_preview);
            return {next.drawing.closes ? "Click to close the circuit."
                                        : where + "Click to add a point; Undo takes it back.",
                    Qt::CrossCursor};
        }
        if (m_station) {
            const TrackPath lift(layStationAndLift(
                liftPlan(*m_station, headingTo(*place, snaps(move))), train, session().ground()));
            m_preview = lift.poses({0.0, lift.length()}, 2.0);
        }
        return {where + (m_station ? "Click to aim the lift; Escape cancels."
                                   : "Click to place the station."),
                Qt::CrossCursor};
    } catch (const Error& error) {
        m_previewFails = true;
        return {"Not possible: " + toQString(error.what()) + ".", Qt::ForbiddenCursor};
    }
}

void DrawTool::mark(Overlay& overlay) const {
    if (!m_preview.empty()) {
        std::vector<Vec3> line;
        std::ranges::transform(m_preview, std::back_inserter(line), &Pose::position);
        markLine(overlay, line, m_previewFails ? refusedMark : selectedMark, 2.5F);
        markHandle(overlay, line.back(), Emphasis::Hovered);
    }
    if (m_station) {
        markHandle(overlay, atHeight(*m_station, session().ground().heightAt(*m_station)),
                   Emphasis::Selected);
    }
    if (!carriesOn()) {
        return;
    }
    const TrackPath& path = *session().path();
    const Vec3 entry = brakeRunEntry(path, session().project().settings.train).position;
    const Colour brakes = toColour(zoneColour(ZoneKind::Brake));
    markLine(overlay, {entry, path.at(0.0).position}, brakes, 4.0F);
    markHandle(overlay, entry, Emphasis::Plain, brakes);
    for (const double distance : session().points()) {
        markHandle(overlay, path.at(distance).position, Emphasis::Plain);
    }
    markHandle(overlay, path.at(path.length()).position, Emphasis::Selected);
}

void DrawTool::showValues() {
    const Project& project = session().project();
    m_startForm->setVisible(!carriesOn());
    m_pointForm->setVisible(carriesOn());
    m_heightsForm->setVisible(static_cast<bool>(project.track));
    m_replaces->setVisible(static_cast<bool>(project.track));
    m_followGuide->setVisible(!project.survey.guide.empty());
}

bool DrawTool::carriesOn() const {
    const Shared<Track>& track = session().project().track;
    return track && !track->closed && !m_startsAfresh;
}

DrawTool::Stroke DrawTool::stroke() const {
    const Project& project = session().project();
    const auto made = std::ranges::find_if(m_strokes, [&](const Stroke& each) {
        return each.result.get() == project.track.get() && each.base.settings == project.settings &&
               each.base.survey == project.survey;
    });
    return made == m_strokes.end() ? Stroke{project} : *made;
}

std::optional<Vec2> DrawTool::groundUnder(const QMouseEvent& event) const {
    if (viewport().cameraMode() == CameraMode::Side) {
        return std::nullopt;
    }
    const std::optional<Vec3> hit =
        intersect(session().ground(), viewport().rayThrough(event.position()));
    if (!hit) {
        return std::nullopt;
    }
    const double step = session().options().gridStep;
    return snaps(event) ? Vec2(snapped(hit->x, step), snapped(hit->z, step)) : inPlan(*hit);
}

bool DrawTool::isOverBrakeRun(const QPointF& pixel) const {
    const TrackPath& path = *session().path();
    const Vec3 entry = brakeRunEntry(path, session().project().settings.train).position;
    return pixelsToLine(viewport(), pixel, entry, path.at(0.0).position) < grabPixels;
}

DrawnPoint DrawTool::pointAt(const Vec2& place) const {
    return {place,
            m_pointHeight->value() > 0.0 ? std::optional(m_pointHeight->value()) : std::nullopt};
}

LiftPlan DrawTool::liftPlan(const Vec2& station, double heading) const {
    return {station, heading, m_liftHeight->value(), m_liftAngle->value(),
            session().project().settings.layout.liftSpeed};
}

double DrawTool::headingTo(const Vec2& place, bool snap) const {
    const double heading = headingOf(atHeight(place - *m_station, 0.0));
    return snap ? snapped(heading, headingSnap) : heading;
}

void DrawTool::layStart(const LiftPlan& plan) {
    m_station.reset();
    if (session().edit("Lay Station and Lift", [&](Project& project) {
            project = withTrack(
                project, layStationAndLift(plan, project.settings.train, session().ground()));
        })) {
        m_startsAfresh = false;
        session().selectSpan(std::nullopt);
    }
}

void DrawTool::extend(const QString& label, const Drawing& more) {
    Stroke next = stroke();
    next.drawing.points.insert(next.drawing.points.end(), more.points.begin(), more.points.end());
    next.drawing.closes = more.closes;
    const bool done = session().edit(label, [&](Project& project) {
        Project drawn = next.base;
        drawTrack(drawn, next.drawing);
        project = withRideOf(std::move(project), drawn);
    });
    if (done) {
        next.result = session().project().track;
        m_strokes.push_back(std::move(next));
        if (more.closes) {
            session().workbench().showStatus(
                "The circuit is closed. Set its heights in the side view, or ride it with Space.");
        }
    }
}

void DrawTool::suggestStart() {
    const std::vector<Vec2>& guide = session().project().survey.guide;
    const auto ahead = std::ranges::find_if(guide, [&](const Vec2& place) {
        return distance(place, guide.front()) > guideHeadingReach;
    });
    if (ahead != guide.end()) {
        m_stationX->setValue(guide.front().x);
        m_stationZ->setValue(guide.front().y);
        m_heading->setValue(degrees(headingOf(atHeight(*ahead - guide.front(), 0.0))));
    }
}

} // namespace camelback
