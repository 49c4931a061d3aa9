#include "ui/site/site_canvas.h"

#include "core/math/error.h"
#include "ui/drawings/annotations.h"
#include "ui/site/site_marks.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QMouseEvent>
#include <QPainter>

namespace camelback {
namespace {

constexpr double siteGrabPixels = 9.0;
constexpr double stationArrowPixels = 36.0;
/// What an empty site shows, either way from the origin.
constexpr Vec2 emptySiteReach{200.0, 100.0};

} // namespace

SiteCanvas::SiteCanvas(Workbench& workbench) : m_workbench(workbench) {
    setObjectName("siteCanvas");
    const Document& document = workbench.document();
    connect(&document, &Document::derivedChanged, this, &SiteCanvas::followDerived);
    connect(&document, &Document::projectChanged, this, [this] {
        followExtent();
        emit stateChanged();
    });
    connect(&document, &Document::gestureEnded, this, [this] { m_dragTo = nullptr; });
    connect(&document, &Document::replaced, this, [this] {
        setTool(SiteTool::Select);
        fit();
    });
    connect(&workbench, &Workbench::unitsChanged, this, qOverload<>(&QWidget::update));
}

void SiteCanvas::setTool(SiteTool tool) {
    m_tool = tool;
    m_draft.clear();
    m_holdsFirstCorner = false;
    setCursor(tool == SiteTool::Select ? Qt::ArrowCursor : Qt::CrossCursor);
    select(std::nullopt);
}

std::optional<Vec2> SiteCanvas::selectedPlace() const {
    for (const auto& [handle, place] : handles()) {
        if (handle == m_selected && handle.kind != SiteHandle::Kind::Heading) {
            return place;
        }
    }
    return std::nullopt;
}

void SiteCanvas::moveSelected(const Vec2& place) {
    if (selectedPlace()) {
        change("Move on the Site",
               [&](Settings& edited) { moveHandle(edited, *m_selected, place, station()); });
    }
    emit stateChanged();
}

std::optional<double> SiteCanvas::selectedHeight() const {
    return selectedPlace() && m_selected->shape.isArea()
               ? std::optional(heightOf(settings().plot, m_selected->shape))
               : std::nullopt;
}

void SiteCanvas::setSelectedHeight(double height) {
    if (selectedHeight()) {
        SiteHandle handle = *m_selected;
        change("Set Keep-Out Height", [&](Settings& edited) {
            handle.shape = setHeight(edited.plot, handle.shape, height);
        });
        select(handle);
    }
}

bool SiteCanvas::selectedIsPond() const {
    return selectedHeight() && isPond(settings().plot, m_selected->shape);
}

void SiteCanvas::setSelectedPond(bool pond) {
    if (selectedHeight()) {
        SiteHandle handle = *m_selected;
        change(pond ? "Make Pond" : "Drain Pond",
               [&](Settings& edited) { handle.shape = setPond(edited.plot, handle.shape, pond); });
        select(handle);
    }
}

const Settings& SiteCanvas::settings() const {
    return m_workbench.document().project().settings;
}

StationMark SiteCanvas::station() const {
    const StationPlacement& placement = settings().layout.station;
    const StationMark asked{{placement.x, placement.z}, radians(placement.headingDeg)};
    const StationMark built = m_backdrop.builtStation().value_or(asked);
    return {placement.fixedPosition ? asked.place : built.place,
            placement.fixedHeading ? asked.heading : built.heading};
}

std::vector<PlacedHandle> SiteCanvas::handles() const {
    return handlesOf(settings().plot, station(), metres(stationArrowPixels));
}

std::optional<PlacedHandle> SiteCanvas::handleUnder(const QPointF& pixel) const {
    return handleAt(settings().plot, handles(), map().placeOf(pixel), metres(siteGrabPixels));
}

Vec2 SiteCanvas::snapped(const Vec2& place) const {
    const double step = displayUnit(Unit::Metres, m_workbench.units()).held(1.0);
    return clamp(step * round(place / step), -farthestSitePlace, farthestSitePlace);
}

ShapeId::Kind SiteCanvas::draftKind() const {
    if (m_tool == SiteTool::GuideLine) {
        return ShapeId::Kind::GuideLine;
    }
    return m_tool == SiteTool::KeepOut ? ShapeId::Kind::KeepOut : ShapeId::Kind::Boundary;
}

std::optional<Polygon> SiteCanvas::draggedArea() const {
    if (m_tool != SiteTool::KeepOut || !m_holdsFirstCorner || m_draft.size() != 1) {
        return std::nullopt;
    }
    const Vec2 opposite = snapped(m_pointer);
    const PlanBox box{min(m_draft.front(), opposite), max(m_draft.front(), opposite)};
    const bool spans = std::min(box.size().x, box.size().y) > metres(siteGrabPixels);
    return spans ? std::optional(cornersOf(box)) : std::nullopt;
}

PlanBox SiteCanvas::extent() const {
    std::vector<Vec2> places;
    for (const PlacedHandle& placed : handlesOf(settings().plot, station(), 0.0)) {
        places.push_back(placed.place);
    }
    const Plot& plot = settings().plot;
    const bool bounded = !plot.outline.empty() || (plot.length > 0.0 && plot.width > 0.0);
    if (const std::optional<PlanBox> ride = m_backdrop.rideBounds()) {
        places.insert(places.end(), {ride->min, ride->max});
    } else if (!bounded) {
        places.insert(places.end(), {-emptySiteReach, emptySiteReach});
    }
    return boundsOf(places);
}

void SiteCanvas::followDerived() {
    if (isVisible()) {
        m_backdrop.setDerived(m_workbench.document().derived());
        followExtent();
    }
}

void SiteCanvas::showEvent(QShowEvent* /*event*/) {
    followDerived();
}

void SiteCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    m_backdrop.paint(painter, size(), map(), palette(), m_workbench.units());
    const SiteMarks marks{painter, map(), palette(), m_workbench.units()};
    drawPlot(painter, settings().plot, map(), palette());
    marks.drawHeights(settings().plot);
    marks.drawGuideLine(settings().plot.guideLine);
    marks.drawStation(station(), settings().layout.station, metres(stationArrowPixels));
    marks.drawHandles(settings().plot, handles(), m_selected);
    if (!m_draft.empty()) {
        Polygon corners = m_draft;
        corners.push_back(snapped(m_pointer));
        marks.drawDraft(draggedArea().value_or(corners), draftKind());
    }
    m_backdrop.paintKey(painter, map(), palette());
}

bool SiteCanvas::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        event->setAccepted(key == Qt::Key_Escape || key == Qt::Key_Delete || key == Qt::Key_Home ||
                           key == Qt::Key_Backspace || key == Qt::Key_Return);
    }
    return PlanView::event(event);
}

void SiteCanvas::mousePressEvent(QMouseEvent* event) {
    if (m_dragTo) {
        return;
    }
    m_pointer = map().placeOf(event->position());
    if (event->button() != Qt::LeftButton) {
        PlanView::mousePressEvent(event);
    } else if (m_tool == SiteTool::Rectangle || m_tool == SiteTool::LShape) {
        beginBoundary(snapped(m_pointer));
    } else if (m_tool == SiteTool::Station) {
        beginStation(snapped(m_pointer));
    } else if (m_tool != SiteTool::Select) {
        m_holdsFirstCorner = m_draft.empty();
        addDraftCorner(m_pointer);
    } else if (const std::optional<PlacedHandle> placed = handleUnder(event->position())) {
        takeHold(*placed, m_pointer);
    } else {
        select(std::nullopt);
        PlanView::mousePressEvent(event);
    }
}

void SiteCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    const std::optional<PlacedHandle> placed = handleUnder(event->position());
    if (!m_draft.empty()) {
        finishDraft();
    } else if (!placed || placed->handle.kind == SiteHandle::Kind::Area) {
        change("Add Corner", [&](Settings& edited) {
            splitEdge(edited.plot, map().placeOf(event->position()), metres(siteGrabPixels));
        });
    }
}

void SiteCanvas::mouseMoveEvent(QMouseEvent* event) {
    PlanView::mouseMoveEvent(event);
    m_pointer = map().placeOf(event->position());
    if (m_dragTo) {
        preview(m_pointer);
    } else if (m_tool == SiteTool::Select) {
        setCursor(handleUnder(event->position()) ? Qt::SizeAllCursor : Qt::ArrowCursor);
    } else {
        update();
    }
}

void SiteCanvas::mouseReleaseEvent(QMouseEvent* event) {
    PlanView::mouseReleaseEvent(event);
    if (event->button() != Qt::LeftButton) {
        return;
    }
    const std::optional<Polygon> area = draggedArea();
    m_holdsFirstCorner = false;
    if (area) {
        m_draft = *area;
        finishDraft();
    } else if (m_dragTo) {
        m_workbench.document().commitGesture();
        if (m_tool != SiteTool::Select) {
            setTool(SiteTool::Select);
        }
    }
}

void SiteCanvas::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Escape:
        m_workbench.document().cancelGesture();
        setTool(SiteTool::Select);
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        finishDraft();
        break;
    case Qt::Key_Delete:
    case Qt::Key_Backspace:
        removeSelected();
        break;
    case Qt::Key_Home:
        fit();
        break;
    default:
        PlanView::keyPressEvent(event);
    }
}

void SiteCanvas::select(std::optional<SiteHandle> handle) {
    m_selected = handle;
    update();
    emit stateChanged();
}

void SiteCanvas::beginDrag(const QString& label, DragAction dragTo) {
    holdStill();
    m_workbench.document().beginGesture(label);
    m_dragTo = std::move(dragTo);
}

void SiteCanvas::takeHold(const PlacedHandle& placed, const Vec2& at) {
    select(placed.handle);
    beginDrag("Move on the Site", [this, handle = placed.handle, offset = placed.place - at,
                                   mark = station()](Settings& edited, const Vec2& pointer) {
        moveHandle(edited, handle, snapped(pointer + offset), mark);
    });
}

void SiteCanvas::beginBoundary(const Vec2& corner) {
    beginDrag("Draw Boundary", [this, corner](Settings& edited, const Vec2& pointer) {
        const Vec2 opposite = snapped(pointer);
        setOutline(edited.plot, m_tool == SiteTool::LShape
                                    ? lShapeFrom(corner, opposite)
                                    : cornersOf({min(corner, opposite), max(corner, opposite)}));
    });
}

void SiteCanvas::beginStation(const Vec2& place) {
    beginDrag("Place Station", [this, place](Settings& edited, const Vec2& pointer) {
        moveHandle(edited, {SiteHandle::Kind::Station}, place, {});
        if (distance(pointer, place) > metres(siteGrabPixels)) {
            moveHandle(edited, {SiteHandle::Kind::Heading}, pointer, {place});
        }
    });
    preview(place);
}

void SiteCanvas::addDraftCorner(const Vec2& place) {
    holdStill();
    const auto isAt = [&](const Vec2& corner) {
        return distance(corner, place) <= metres(siteGrabPixels);
    };
    if (m_draft.size() > 2 && isAt(m_draft.front())) {
        finishDraft();
    } else if (m_draft.empty() || m_draft.back() != snapped(place)) {
        m_draft.push_back(snapped(place));
        update();
    }
}

void SiteCanvas::finishDraft() {
    if (m_draft.empty()) {
        return;
    }
    std::optional<SiteHandle> drawn;
    bool isDone = false;
    if (m_tool == SiteTool::KeepOut) {
        isDone = change("Draw Keep-Out Area", [&](Settings& edited) {
            drawn = SiteHandle{SiteHandle::Kind::Area, addKeepOut(edited.plot, m_draft)};
        });
    } else if (m_tool == SiteTool::GuideLine) {
        isDone =
            change("Draw Guide Line", [&](Settings& edited) { setGuideLine(edited, m_draft); });
    } else {
        isDone =
            change("Draw Boundary", [&](Settings& edited) { setOutline(edited.plot, m_draft); });
    }
    if (isDone) {
        setTool(SiteTool::Select);
        select(drawn);
    }
}

void SiteCanvas::removeSelected() {
    const std::vector<PlacedHandle> present = handles();
    if (!m_draft.empty()) {
        m_draft.pop_back();
    } else if (m_selected && std::ranges::count(present, *m_selected, &PlacedHandle::handle) > 0) {
        change("Remove from the Site",
               [&](Settings& edited) { removeHandle(edited, *m_selected); });
    }
    select(std::nullopt);
}

bool SiteCanvas::change(const QString& label, const SettingsChange& apply) {
    holdStill();
    try {
        m_workbench.document().edit(label, [&](Project& project) { apply(project.settings); });
        return true;
    } catch (const Error& refusal) {
        m_workbench.showStatus(toQString(refusal.what()));
        return false;
    }
}

void SiteCanvas::preview(const Vec2& pointer) {
    try {
        m_workbench.document().previewGesture(
            [&](Project& project) { m_dragTo(project.settings, pointer); });
        setCursor(Qt::CrossCursor);
    } catch (const Error&) {
        // The shape stays as it last was while the pointer is somewhere that it cannot follow.
        setCursor(Qt::ForbiddenCursor);
    }
}

} // namespace camelback
