#include "render/navigable_viewport.h"

#include <QBoxLayout>
#include <QMouseEvent>
#include <QWindow>

namespace camelback {

NavigableViewport::NavigableViewport(QWindow* window, QWidget* parent)
    : Viewport(parent), m_window(window) {
    setObjectName("viewport");
    setMinimumSize(160, 120);
    QWidget* container = createWindowContainer(window, this);
    container->setFocusPolicy(Qt::StrongFocus);
    container->setAcceptDrops(false); // so that dropped files reach the main window
    setFocusProxy(container);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(container);
    window->installEventFilter(this);
    container->installEventFilter(this); // it gets the keys while the main window is the active one
}

NavigableViewport::~NavigableViewport() {
    m_window->removeEventFilter(this);
    focusProxy()->removeEventFilter(this);
}

void NavigableViewport::present(const Derived& derived) {
    m_rig.present(derived);
}

void NavigableViewport::setTime(double seconds) {
    m_rig.setTime(seconds);
    if (m_rig.followsTrain()) {
        emit cameraChanged();
    }
}

void NavigableViewport::setTrains(std::vector<TrainState> trains) {
    m_rig.setTrains(std::move(trains));
    emit cameraChanged();
}

void NavigableViewport::setCameraMode(CameraMode mode) {
    m_rig.setMode(mode);
    emit cameraChanged();
}

void NavigableViewport::frameAll() {
    m_rig.frameAll();
    emit cameraChanged();
}

void NavigableViewport::focusOn(const Vec3& centre, double radius) {
    m_rig.focusOn(centre, radius);
    emit cameraChanged();
}

void NavigableViewport::setSeat(const Seat& seat) {
    m_rig.setSeat(seat);
    emit cameraChanged();
}

void NavigableViewport::standAt(const Pose& eye) {
    m_rig.standAt(eye);
    emit cameraChanged();
}

Pose NavigableViewport::eye() const {
    return m_rig.camera(pictureSize()).pose;
}

Listener NavigableViewport::listener() const {
    return m_rig.listener();
}

void NavigableViewport::setTool(ViewportTool* tool) {
    ViewportTool* before = std::exchange(m_tool, tool);
    if (before != nullptr && before != tool) {
        before->deactivated();
    }
}

Vec2 NavigableViewport::pictureSize() const {
    return {width(), height()};
}

Ray NavigableViewport::rayThrough(const QPointF& pixel) const {
    return m_rig.camera(pictureSize()).rayThrough({pixel.x(), pixel.y()}, pictureSize());
}

std::optional<QPointF> NavigableViewport::pixelOf(const Vec3& point) const {
    const std::optional<Vec2> pixel = m_rig.camera(pictureSize()).pixelOf(point, pictureSize());
    return pixel ? std::optional(QPointF(pixel->x, pixel->y)) : std::nullopt;
}

double NavigableViewport::metresPerPixel(const Vec3& point) const {
    return m_rig.camera(pictureSize()).metresPerPixel(point, pictureSize());
}

bool NavigableViewport::offerToTool(const QEvent& event) {
    if (m_tool == nullptr || m_navigator.isDragging()) {
        return false;
    }
    if (event.type() == QEvent::KeyPress) {
        return m_tool->keyPress(static_cast<const QKeyEvent&>(event));
    }
    const auto* mouse = dynamic_cast<const QMouseEvent*>(&event);
    if (mouse == nullptr) {
        return false;
    }
    const bool left = mouse->button() == Qt::LeftButton;
    const bool starts = left && !mouse->modifiers().testFlag(Qt::AltModifier);
    switch (event.type()) {
    case QEvent::MouseButtonPress:
        return starts && m_tool->mousePress(*mouse);
    case QEvent::MouseButtonDblClick:
        return starts && m_tool->mouseDoubleClick(*mouse);
    case QEvent::MouseButtonRelease:
        return left && m_tool->mouseRelease(*mouse);
    case QEvent::MouseMove:
        return m_tool->mouseMove(*mouse);
    default:
        return false;
    }
}

bool NavigableViewport::eventFilter(QObject* watched, QEvent* event) {
    if (watched != m_window) {
        return event->type() == QEvent::KeyPress && offerToTool(*event);
    }
    if (event->type() == QEvent::MouseButtonPress) {
        setFocus(Qt::MouseFocusReason);
    }
    if (offerToTool(*event)) {
        return true;
    }
    if (m_navigator.handle(*event, pictureSize())) {
        emit cameraChanged();
    }
    return false;
}

void NavigableViewport::resizeEvent(QResizeEvent* /*event*/) {
    emit cameraChanged();
}

} // namespace camelback
