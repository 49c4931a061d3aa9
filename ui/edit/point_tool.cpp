#include "ui/edit/point_tool.h"

#include "core/project/track_edits.h"
#include "ui/tools/marks.h"
#include "ui/tools/picking.h"

#include <QCheckBox>
#include <QMouseEvent>

namespace camelback {

bool PointTool::canDelete() const {
    return !session().selectedPoints().empty();
}

void PointTool::deleteSelection() {
    const PointSelection selected = session().selectedPoints();
    if (session().edit("Delete Points",
                       [&](Project& project) { deletePoints(project, selected); })) {
        session().selectPoints({});
    }
}

bool PointTool::mouseDoubleClick(const QMouseEvent& event) {
    if (session().path() == nullptr || pointUnder(event.position())) {
        return false;
    }
    const std::optional<double> distance =
        trackUnder(viewport(), *session().path(), event.position());
    if (distance) {
        dropDrag();
        insertAt(*distance);
    }
    return distance.has_value();
}

std::optional<ToolDrag> PointTool::dragFrom(const QMouseEvent& press) {
    if (session().path() == nullptr) {
        return std::nullopt;
    }
    const std::optional<std::size_t> point = pointUnder(press.position());
    if (!point) {
        return dragBox(press);
    }
    PointSelection selected = session().selectedPoints();
    if (press.modifiers().testFlag(Qt::ShiftModifier)) {
        if (selected.erase(*point) == 0) {
            selected.insert(*point);
        }
        session().selectPoints(selected, point);
        return ToolDrag{};
    }
    // A drag takes all that is selected along; only a click narrows the selection to the point.
    const std::optional<std::size_t> anchor = session().activePoint();
    session().selectPoints(selected.contains(*point) ? selected : PointSelection{*point}, point);
    ToolDrag drag = dragPoint(press);
    const bool extends = anchor && press.modifiers().testFlag(Qt::ControlModifier);
    drag.click = [this, point = *point, anchor, extends, selected] {
        session().selectPoints(
            extends ? withPointsBetween(selected, *anchor, point) : PointSelection{point}, point);
    };
    return drag;
}

ToolHover PointTool::hoverAt(const QMouseEvent& move) {
    m_hovered = pointUnder(move.position());
    if (m_hovered) {
        return {QString("Point %1, at %2. Shift-click adds it to the selection; Ctrl-click adds "
                        "all up to it.")
                    .arg(*m_hovered + 1)
                    .arg(session().lengthText(session().points()[*m_hovered], 0)),
                Qt::OpenHandCursor};
    }
    const TrackPath* path = session().path();
    if (const auto distance =
            path != nullptr ? trackUnder(viewport(), *path, move.position()) : std::nullopt) {
        return {"Double-click to insert a point at " + session().lengthText(*distance, 0) + "."};
    }
    return {};
}

void PointTool::mark(Overlay& overlay) const {
    const TrackPath* path = session().path();
    if (path == nullptr) {
        return;
    }
    const std::vector<double>& points = session().points();
    const PointSelection& selected = session().selectedPoints();
    if (const std::optional<Range> span = session().span()) {
        markSpan(overlay, *path, *span, selectedMark, 4.0F);
    }
    for (const PointRun& run : runsOf(selected, points.size(), path->closed())) {
        PointSelection own;
        for (std::size_t step = 0; step < run.count; ++step) {
            own.insert((run.first + step) % points.size());
        }
        const Influence influence =
            influenceOfPoints(*path, points, own, session().options().falloff);
        markSpan(overlay, *path, reachOf(*path, influence), selectedMark, 2.0F);
    }
    for (std::size_t index = 0; index < points.size(); ++index) {
        const Emphasis rest = selected.contains(index) ? Emphasis::Selected : Emphasis::Plain;
        markHandle(overlay, path->at(points[index]).position,
                   index == m_hovered ? Emphasis::Hovered : rest);
    }
    markBox(overlay);
}

void PointTool::showValues() {
    const auto count = static_cast<double>(session().points().size());
    if (m_number->spec().hard.to != count) {
        m_number->setSpec({Unit::None, {0.0, count}, {0.0, count}, true, "none"});
    }
    const std::optional<std::size_t> active = session().activePoint();
    m_number->setValue(active ? static_cast<double>(*active + 1) : 0.0);
    m_falloff->setValue(session().options().falloff);
    m_snap->setChecked(session().options().snaps);
}

void PointTool::addPointRow(ToolForm& form, const QString& name) {
    m_number =
        form.addNumber({name + "Point", "Point",
                        "The number of the point to select. The arrow keys step along the track."},
                       {Unit::None, {}, {}, true, "none"}, [this](double number) {
                           session().selectPoints(
                               number < 1.0 ? PointSelection{}
                                            : PointSelection{static_cast<std::size_t>(number) - 1});
                       });
}

void PointTool::addFalloffRows(ToolForm& form, const QString& name) {
    m_falloff = form.addNumber({name + "Falloff", "Soft falloff",
                                "How far along the track a change fades out. It always reaches the "
                                "next point on each side."},
                               {Unit::Metres, {0.0, 300.0}, {0.0, 2000.0}, false, "next point"},
                               [this](double falloff) {
                                   session().options().falloff = falloff;
                                   redraw();
                               });
    m_snap = form.addSwitch({name + "Snap", "Snap",
                             "Drag in round steps. Holding Ctrl does the opposite of this switch."},
                            [this](bool on) { session().options().snaps = on; });
}

std::optional<TrackPoint> PointTool::activePlace() const {
    const std::optional<std::size_t> active = session().activePoint();
    return active ? std::optional(session().path()->at(session().points()[*active])) : std::nullopt;
}

void PointTool::insertAt(double distance) {
    std::size_t index = 0;
    if (session().edit("Insert Point",
                       [&](Project& project) { index = insertPoint(project, distance); })) {
        session().selectPoints({index});
    }
}

std::optional<std::size_t> PointTool::pointUnder(const QPointF& pixel) const {
    // Of points that are drawn on top of each other, a selected one is meant.
    constexpr double selectedBonus = 3.0;
    std::optional<std::size_t> nearest;
    double least = grabPixels;
    for (std::size_t index = 0; index < session().points().size(); ++index) {
        const Vec3 position = session().path()->at(session().points()[index]).position;
        const double pixels = pixelsTo(viewport(), pixel, position) -
                              (session().selectedPoints().contains(index) ? selectedBonus : 0.0);
        if (pixels < least) {
            least = pixels;
            nearest = index;
        }
    }
    return nearest;
}

PointSelection PointTool::withPointsBetween(PointSelection selected, std::size_t first,
                                            std::size_t last) const {
    const std::size_t count = session().points().size();
    const std::size_t ahead = (last + count - first) % count;
    const bool backwards = session().path()->closed() ? 2 * ahead > count : last < first;
    if (backwards) {
        std::swap(first, last);
    }
    for (; first != last; first = (first + 1) % count) {
        selected.insert(first);
    }
    selected.insert(last);
    return selected;
}

ToolDrag PointTool::dragBox(const QMouseEvent& press) {
    const PointSelection before = session().selectedPoints();
    const PointSelection kept =
        press.modifiers().testFlag(Qt::ShiftModifier) ? before : PointSelection{};
    const auto move = [this, kept, corner = press.position()](const QMouseEvent& event) {
        m_box = QRectF(corner, event.position()).normalized();
        PointSelection selected = kept;
        for (std::size_t index = 0; index < session().points().size(); ++index) {
            const auto pixel =
                viewport().pixelOf(session().path()->at(session().points()[index]).position);
            if (pixel && m_box->contains(*pixel)) {
                selected.insert(index);
            }
        }
        session().selectPoints(selected);
    };
    return {.move = move,
            .finish = [this] { m_box.reset(); },
            .click = [this, kept] { session().selectPoints(kept); },
            .cancel =
                [this, before] {
                    m_box.reset();
                    session().selectPoints(before);
                }};
}

void PointTool::markBox(Overlay& overlay) const {
    if (!m_box) {
        return;
    }
    // Any depth in view would do; the track's is sure to lie between the clipping planes.
    const Pose eye = viewport().eye();
    const double depth =
        std::max(dot(session().path()->at(0.0).position - eye.position, eye.frame.front), 10.0);
    std::vector<Vec3> outline;
    for (const QPointF& corner : QPolygonF(*m_box)) {
        const Ray ray = viewport().rayThrough(corner);
        outline.push_back(hitPlane(ray, eye.position + depth * eye.frame.front, eye.frame.front)
                              .value_or(ray.origin));
    }
    markLine(overlay, std::move(outline), plainMark, 1.0F);
}

} // namespace camelback
