#pragma once

#include "core/math/scalar.h"
#include "render/overlay.h"

#include <QImage>
#include <QWidget>

#include <optional>

class QKeyEvent;
class QMouseEvent;

namespace camelback {

struct Derived;
struct PlanImage;

enum class CameraMode { Orbit, Top, Side, Seat, Chase, Trackside };

/// Takes the left button and the keys in the viewport; the other buttons and the wheel always
/// navigate. Each handler returns whether it used the event; the camera gets those it did not.
class ViewportTool {
public:
    virtual ~ViewportTool() = default;

    virtual bool mousePress(const QMouseEvent& event) = 0;
    virtual bool mouseMove(const QMouseEvent& event) = 0;
    virtual bool mouseRelease(const QMouseEvent& event) = 0;
    virtual bool keyPress(const QKeyEvent& event) = 0;
    /// Another tool, or none, has taken its place.
    virtual void deactivated() = 0;
};

/// Colours along the heartline, evenly spaced over `span`.
struct TrackColouring {
    Range span;
    std::vector<Colour> colours;
};

/// The 3D view: all that the rest of the program knows of the renderer.
class Viewport : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    /// The Qt 3D viewport or, with no usable OpenGL, one that says so and draws nothing.
    static Viewport* create(QWidget* parent = nullptr);

    /// Shows a project; only models that changed are uploaded again.
    virtual void present(const Derived& derived) = 0;
    /// Places the train, and the cameras that follow it.
    virtual void setTime(double seconds) = 0;

    /// Replaces the marks that `owner` put up; they go when it does.
    virtual void setOverlay(const QObject* owner, Overlay overlay) = 0;
    /// None restores the track's own colours.
    virtual void setTrackColouring(std::optional<TrackColouring> colouring) = 0;
    /// A picture in the view's corner; a null one removes it.
    virtual void setLegend(const QImage& legend) = 0;

    virtual CameraMode cameraMode() const = 0;
    virtual void setCameraMode(CameraMode mode) = 0;
    virtual void frameAll() = 0;
    /// Turns the orbit camera on a sphere.
    virtual void focusOn(const Vec3& centre, double radius) = 0;

    /// Null leaves every button to navigation.
    virtual void setTool(ViewportTool* tool) = 0;
    /// Between the world and this widget's logical pixels; none for a point behind the camera.
    virtual Ray rayThrough(const QPointF& pixel) const = 0;
    virtual std::optional<QPointF> pixelOf(const Vec3& point) const = 0;
    /// The window that takes the viewport's mouse and key events.
    virtual QWindow* inputWindow() const = 0;

    /// Waits for a finished frame of that many pixels. Throws `Error` if none can be drawn.
    virtual QImage capture(const QSize& size) = 0;

signals:
    /// The camera moved or changed its mode.
    void cameraChanged();
};

} // namespace camelback
