#include "render/camera/navigator.h"

#include "render/camera/camera_rig.h"

#include <QMouseEvent>

namespace camelback {
namespace {

/// Dragging this far zooms by a factor of e.
constexpr double zoomPixels = 220.0;
/// A notch of the wheel, which reports 120, counts as a drag of 40 pixels.
constexpr double pixelsPerWheelUnit = 1.0 / 3.0;

Vec2 asVec2(const QPointF& point) {
    return {point.x(), point.y()};
}

} // namespace

bool Navigator::handle(const QEvent& event, const Vec2& size) {
    switch (event.type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease:
        return handleMouse(static_cast<const QMouseEvent&>(event), size);
    case QEvent::Wheel:
        scroll(static_cast<const QWheelEvent&>(event), size);
        return true;
    case QEvent::NativeGesture: {
        const auto& pinch = static_cast<const QNativeGestureEvent&>(event);
        if (pinch.gestureType() == Qt::ZoomNativeGesture) {
            m_rig.zoom(std::exp(-pinch.value()), asVec2(pinch.position()), size);
        }
        return pinch.gestureType() == Qt::ZoomNativeGesture;
    }
    default:
        return false;
    }
}

Navigator::Gesture Navigator::gestureFor(const QMouseEvent& press) const {
    if (press.modifiers().testFlag(Qt::ControlModifier)) {
        return Gesture::Zoom;
    }
    const bool plainLeft = press.button() == Qt::LeftButton && press.modifiers() == Qt::NoModifier;
    const bool pans = press.button() == Qt::RightButton ||
                      press.modifiers().testFlag(Qt::ShiftModifier) ||
                      (plainLeft && m_rig.mode() == CameraMode::Side);
    return pans ? Gesture::Pan : Gesture::Turn;
}

void Navigator::perform(Gesture gesture, const Vec2& drag, const Vec2& pixel, const Vec2& size) {
    switch (gesture) {
    case Gesture::Turn:
        m_rig.turn(drag, size);
        break;
    case Gesture::Pan:
        m_rig.pan(drag, size);
        break;
    case Gesture::Zoom:
        m_rig.zoom(std::exp(-drag.y / zoomPixels), pixel, size);
        break;
    }
}

bool Navigator::handleMouse(const QMouseEvent& event, const Vec2& size) {
    const Vec2 pixel = asVec2(event.position());
    if (m_drag && !event.buttons().testFlag(m_drag->button)) {
        m_drag.reset();
    }
    if (!m_drag && event.type() == QEvent::MouseButtonPress) {
        m_drag = Drag{gestureFor(event), event.button(), pixel};
    }
    if (!m_drag || event.type() != QEvent::MouseMove) {
        return false;
    }
    const Vec2 drag = pixel - std::exchange(m_drag->last, pixel);
    perform(m_drag->gesture, m_drag->gesture == Gesture::Zoom ? -drag : drag, 0.5 * size, size);
    return true;
}

void Navigator::scroll(const QWheelEvent& event, const Vec2& size) {
    const bool trackpad = event.deviceType() == QInputDevice::DeviceType::TouchPad;
    const Vec2 drag = trackpad && !event.pixelDelta().isNull()
                          ? asVec2(event.pixelDelta())
                          : asVec2(event.angleDelta()) * pixelsPerWheelUnit;
    Gesture gesture = Gesture::Zoom;
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        gesture = Gesture::Pan;
    } else if (trackpad && !event.modifiers().testFlag(Qt::ControlModifier)) {
        gesture = m_rig.mode() == CameraMode::Side ? Gesture::Pan : Gesture::Turn;
    }
    perform(gesture, drag, asVec2(event.position()), size);
}

} // namespace camelback
