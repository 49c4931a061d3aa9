#pragma once

#include "core/math/vec.h"

#include <QtCore/qnamespace.h>

#include <optional>

class QEvent;
class QMouseEvent;
class QWheelEvent;

namespace camelback {

class CameraRig;

/// Turns mouse, wheel and trackpad events into camera gestures.
class Navigator {
public:
    explicit Navigator(CameraRig& rig) : m_rig(rig) {}

    bool isDragging() const { return m_drag.has_value(); }
    /// Returns whether the camera moved. `size` is the viewport's.
    bool handle(const QEvent& event, const Vec2& size);

private:
    enum class Gesture { Turn, Pan, Zoom };
    struct Drag {
        Gesture gesture = Gesture::Turn;
        Qt::MouseButton button = Qt::NoButton;
        Vec2 last;
    };

    Gesture gestureFor(const QMouseEvent& press) const;
    void perform(Gesture gesture, const Vec2& drag, const Vec2& pixel, const Vec2& size);
    bool handleMouse(const QMouseEvent& event, const Vec2& size);
    void scroll(const QWheelEvent& event, const Vec2& size);

    CameraRig& m_rig;
    std::optional<Drag> m_drag;
};

} // namespace camelback
