#include "ui/edit/move_tool.h"

#include "core/edit/points/edit_points.h"
#include "core/project/track_edits.h"
#include "ui/edit/axis_handles.h"
#include "ui/edit/track_commands.h"
#include "ui/tools/marks.h"
#include "ui/tools/picking.h"

#include <QCheckBox>
#include <QMouseEvent>

namespace camelback {

namespace {

constexpr int heightAxis = 1;
/// Seen from lower than this, level ground is too foreshortened to drag on, and a drag sets height.
constexpr double flattestPlanView = 0.15;
constexpr std::array axisHints{"Drag east or west.", "Drag up or down.", "Drag north or south."};

} // namespace

MoveTool::MoveTool(EditSession& session, const TrackCommands& commands)
    : PointTool(session, "Drag a point or its arrows; in the side view that sets its height. Drag "
                         "a box to select several.") {
    addPositionForm();
    ToolForm* form = addForm("Dragging");
    addFalloffRows(*form, "move");
    form->addNumber({"moveGrid", "Snap step", "Snapped coordinates are multiples of this."},
                    {Unit::Metres, {0.0, 10.0}, {0.01, 100.0}},
                    [&session](double step) { session.options().gridStep = step; })
        ->setValue(session.options().gridStep);
    m_rebank =
        form->addSwitch({"moveRebank", "Bank what moves automatically",
                         "After each move, roll the track that moved to follow the felt force."});
    addPointsForm(commands);
}

void MoveTool::addPositionForm() {
    ToolForm* form = addForm("Selected point");
    addPointRow(*form, "move");
    const std::array<RowInfo, 3> rows{
        {{"moveX", "East (X)", "All selected points move as far as this one."},
         {"moveY", "Height (Y)", "Of the heartline. All selected points move as far as this one."},
         {"moveZ", "South (Z)", "All selected points move as far as this one."}}};
    const auto shift = [this](int axis, double change) {
        session().edit("Move Points",
                       shiftBy(change * AxisHandles::direction(axis), Phase::Finished));
    };
    for (const int axis : {0, 2, heightAxis}) {
        const auto index = static_cast<std::size_t>(axis);
        m_coordinates[index] =
            form->addNumber(rows[index], coordinateSpec(), [this, shift, axis](double value) {
                if (const std::optional<TrackPoint> place = activePlace()) {
                    shift(axis, value - place->position[axis]);
                }
            });
    }
    m_aboveGround = form->addNumber(
        {"moveAboveGround", "Above ground", "The heartline's height over the ground beneath it."},
        coordinateSpec(), [this, shift](double value) {
            if (const std::optional<TrackPoint> place = activePlace()) {
                shift(heightAxis, groundUnder(place->position) + value - place->position.y);
            }
        });
}

void MoveTool::addPointsForm(const TrackCommands& commands) {
    ToolForm* form = addForm("Points");
    form->addNumber(
        {"moveInsertAt", "Insert at", "Type a distance along the track to insert a point there."},
        trackDistanceSpec(), [this](double distance) { insertAt(distance); });
    form->addNumber({"moveSpacing", "Spacing",
                     "Type a spacing to have fewer or more points chosen afresh. The track stays "
                     "as it is."},
                    {Unit::Metres, {0.0, 300.0}, {10.0, 1000.0}},
                    [this](double spacing) {
                        session().edit("Choose Points", [&](Project& project) {
                            project.editPoints = chooseEditPoints(pathOf(project), spacing);
                        });
                        session().selectPoints({});
                    })
        ->setValue(usualPointSpacing);
    form->addButtons(
        {{"Straighten", commands.actions().straighten}, {"Smooth", commands.actions().smooth}});
}

std::optional<ToolDrag> MoveTool::dragFrom(const QMouseEvent& press) {
    if (const std::optional<TrackPoint> place = activePlace()) {
        if (const std::optional<int> axis =
                AxisHandles(viewport(), place->position).axisUnder(press.position())) {
            return dragAlong(*axis, press);
        }
    }
    return PointTool::dragFrom(press);
}

ToolDrag MoveTool::dragPoint(const QMouseEvent& press) {
    const Vec3 origin = activePlace()->position;
    const Ray ray = viewport().rayThrough(press.position());
    const std::optional<Vec3> grabbed = hitPlane(ray, origin, worldUp);
    if (!grabbed || std::abs(ray.direction.y) < flattestPlanView) {
        return dragAlong(heightAxis, press);
    }
    return dragBy([this, origin, grabbed = *grabbed](const QPointF& pixel) -> std::optional<Vec3> {
        const std::optional<Vec3> hit = hitPlane(viewport().rayThrough(pixel), origin, worldUp);
        return hit ? std::optional(atHeight(inPlan(*hit - grabbed), 0.0)) : std::nullopt;
    });
}

ToolDrag MoveTool::dragAlong(int axis, const QMouseEvent& press) {
    const auto along = [this, axis, origin = activePlace()->position](const QPointF& pixel) {
        return nearestOnLine(viewport().rayThrough(pixel), origin, AxisHandles::direction(axis));
    };
    return dragBy([along, axis,
                   grabbed = along(press.position())](const QPointF& pixel) -> std::optional<Vec3> {
        const std::optional<double> now = along(pixel);
        return now && grabbed ? std::optional((*now - *grabbed) * AxisHandles::direction(axis))
                              : std::nullopt;
    });
}

ToolDrag MoveTool::dragBy(Reach reach) {
    const auto shown = std::make_shared<Vec3>(0.0);
    const auto move = [this, shown, reach = std::move(reach),
                       origin = activePlace()->position](const QMouseEvent& event) {
        std::optional<Vec3> offset = reach(event.position());
        if (!offset) {
            return;
        }
        for (int axis = 0; axis < 3 && snaps(event); ++axis) {
            double& part = (*offset)[axis];
            part = part == 0.0
                       ? 0.0
                       : snapped(origin[axis] + part, session().options().gridStep) - origin[axis];
        }
        if (session().preview(shiftBy(*offset, Phase::Dragging))) {
            *shown = *offset;
            session().hint(QString("East %1, south %2, up %3. Ctrl snaps; Escape cancels.")
                               .arg(session().lengthText(offset->x),
                                    session().lengthText(offset->z),
                                    session().lengthText(offset->y)));
        }
    };
    return {"Move Points", move,
            [this, shown] { session().preview(shiftBy(*shown, Phase::Finished)); }};
}

Document::Change MoveTool::shiftBy(const Vec3& offset, Phase phase) const {
    const bool banks = phase == Phase::Finished && m_rebank->isChecked() && offset != Vec3(0.0);
    return [offset, banks, selected = session().selectedPoints(),
            falloff = session().options().falloff](Project& project) {
        const Range moved = movePoints(project, selected, offset, falloff);
        if (banks) {
            bankByForces(project, moved);
        }
    };
}

ToolHover MoveTool::hoverAt(const QMouseEvent& move) {
    const ToolHover hover = PointTool::hoverAt(move);
    const std::optional<TrackPoint> place = activePlace();
    m_hoveredAxis =
        place ? AxisHandles(viewport(), place->position).axisUnder(move.position()) : std::nullopt;
    if (!m_hoveredAxis) {
        return hover;
    }
    unhoverPoint();
    return {axisHints[static_cast<std::size_t>(*m_hoveredAxis)], Qt::OpenHandCursor};
}

void MoveTool::mark(Overlay& overlay) const {
    PointTool::mark(overlay);
    if (const std::optional<TrackPoint> place = activePlace()) {
        const Vec3 foot = atHeight(inPlan(place->position), groundUnder(place->position));
        overlay.lines.push_back({{place->position, foot}, plainMark, 1.0F});
        overlay.dots.push_back({foot, plainMark, 4.0F});
        AxisHandles(viewport(), place->position).mark(overlay, m_hoveredAxis);
    }
}

void MoveTool::showValues() {
    PointTool::showValues();
    const std::optional<TrackPoint> place = activePlace();
    const Vec3 position = place ? place->position : Vec3(0.0);
    for (int axis = 0; axis < 3; ++axis) {
        showNumber(*m_coordinates[static_cast<std::size_t>(axis)],
                   place ? std::optional(position[axis]) : std::nullopt);
    }
    showNumber(*m_aboveGround,
               place ? std::optional(position.y - groundUnder(position)) : std::nullopt);
}

double MoveTool::groundUnder(const Vec3& position) const {
    return session().ground().heightAt(inPlan(position));
}

} // namespace camelback
