#include "ui/drawings/plan_view.h"

#include "ui/widgets/zoom.h"

#include <QWheelEvent>

namespace camelback {
namespace {

constexpr int planMargin = 22;
constexpr Range pixelsPerMetre{0.02, 40.0};
constexpr double planZoomPerNotch = 1.2;

} // namespace

PlanView::PlanView() {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setContextMenuPolicy(Qt::PreventContextMenu);
}

void PlanView::fit() {
    m_follows = true;
    followExtent();
}

void PlanView::followExtent() {
    const QRect area(QPoint(), size().expandedTo(minimumSizeHint()));
    if (m_follows) {
        m_map = fitPlan(extent(), area.adjusted(planMargin, planMargin, -planMargin, -planMargin));
    }
    update();
}

void PlanView::resizeEvent(QResizeEvent* event) {
    if (event->oldSize().isValid()) {
        const QSize growth = event->size() - event->oldSize();
        m_map.origin += 0.5 * QPointF(growth.width(), growth.height());
    }
    followExtent();
}

void PlanView::wheelEvent(QWheelEvent* event) {
    holdStill();
    const Vec2 pivot = m_map.placeOf(event->position());
    const double zoomed = m_map.scale.x * std::pow(planZoomPerNotch, notchesOf(*event).y());
    m_map.scale = Vec2(std::clamp(zoomed, pixelsPerMetre.from, pixelsPerMetre.to));
    m_map.origin += event->position() - m_map.pixelOf(pivot);
    update();
}

void PlanView::mousePressEvent(QMouseEvent* event) {
    m_panFrom = event->position();
}

void PlanView::mouseMoveEvent(QMouseEvent* event) {
    if (m_panFrom) {
        holdStill();
        m_map.origin += event->position() - *std::exchange(m_panFrom, event->position());
        update();
    }
}

void PlanView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_panFrom.reset();
}

} // namespace camelback
