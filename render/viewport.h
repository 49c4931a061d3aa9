#pragma once

#include "core/math/frame.h"
#include "core/math/scalar.h"
#include "render/overlay.h"

#include <QImage>
#include <QWidget>

#include <optional>

class QKeyEvent;
class QMouseEvent;

namespace camelback {

struct Derived;
struct Listener;
struct Seat;
struct TrainState;

/// Top and Side are orthographic; Seat, Chase and Trackside follow the train; Standing looks from
/// where `standAt` put it.
enum class CameraMode { Orbit, Top, Side, Seat, Chase, Trackside, Standing };

/// Whether the camera looks on from outside, as a designer at work does.
constexpr bool isWorkingCamera(CameraMode mode) {
    return mode == CameraMode::Orbit || mode == CameraMode::Top || mode == CameraMode::Side;
}

/// Whether a capture includes overlays, the legend and the plan image. The cameras that follow the
/// train never show them.
enum class Marks { Hidden, Shown };

/// What drawing has cost.
struct DrawCounts {
    int frames = 0;            ///< Since the viewport was made.
    int drawCalls = 0;         ///< In a frame that renews its shadows.
    std::size_t triangles = 0; ///< Sent to the camera in the last frame.
};

/// Set this environment variable to "none" to run without the 3D picture.
constexpr const char* rendererVariable = "CAMELBACK_RENDERER";

/// Takes the left button and the keys in the viewport; the other buttons and the wheel always
/// navigate, as does the left button with Alt. Each handler returns whether it used the event; the
/// camera gets those it did not. Moves come with no button down too, but never while navigating.
class ViewportTool {
public:
    virtual ~ViewportTool() = default;

    virtual bool mousePress(const QMouseEvent& event) = 0;
    virtual bool mouseMove(const QMouseEvent& event) = 0;
    virtual bool mouseRelease(const QMouseEvent& event) = 0;
    /// Comes after the press of a double click's second half.
    virtual bool mouseDoubleClick(const QMouseEvent& /*event*/) { return false; }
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

    /// Whether there is a picture. Cameras, tools and picking work either way.
    virtual bool canDraw() const = 0;

    /// Shows a project; only models that changed are uploaded again.
    virtual void present(const Derived& derived) = 0;
    /// Places the train, and the cameras that follow it.
    virtual void setTime(double seconds) = 0;
    /// Shows these trains in place of that one, until the time is next set or there are none. The
    /// cameras follow the first.
    virtual void setTrains(std::vector<TrainState> trains) = 0;

    /// Replaces the marks that `owner` put up; they go when it does.
    virtual void setOverlay(const QObject* owner, Overlay overlay) = 0;
    /// None restores the track's own colours.
    virtual void setTrackColouring(std::optional<TrackColouring> colouring) = 0;
    /// A picture in the view's corner; a null one removes it.
    virtual void setLegend(const QImage& legend) = 0;

    /// Draws only ground, track, supports, station and train, without shadows.
    virtual void setPerformanceMode(bool on) = 0;
    /// Of a queue house's overlapping rooms, draws only this one; at first that is room 0.
    virtual void showRoom(int room) = 0;

    virtual CameraMode cameraMode() const = 0;
    virtual void setCameraMode(CameraMode mode) = 0;
    virtual void frameAll() = 0;
    /// Turns the orbit camera on a sphere.
    virtual void focusOn(const Vec3& centre, double radius) = 0;
    /// Where the seat camera rides.
    virtual void setSeat(const Seat& seat) = 0;
    /// Switches to the standing camera, with its eye at `eye`.
    virtual void standAt(const Pose& eye) = 0;
    /// Where the camera is and how it faces.
    virtual Pose eye() const = 0;
    /// From where the train is heard with this camera.
    virtual Listener listener() const = 0;

    /// Null leaves every button to navigation.
    virtual void setTool(ViewportTool* tool) = 0;
    virtual ViewportTool* tool() const = 0;
    /// Between the world and this widget's logical pixels; none for a point behind the camera.
    virtual Ray rayThrough(const QPointF& pixel) const = 0;
    virtual std::optional<QPointF> pixelOf(const Vec3& point) const = 0;
    /// The size of a logical pixel at `point`, for handles that keep their size on screen.
    virtual double metresPerPixel(const Vec3& point) const = 0;
    /// The window that takes the viewport's mouse and key events.
    virtual QWindow* inputWindow() const = 0;

    /// A finished frame of that many pixels, even from a viewport that was never shown. Throws
    /// `Error` if none can be drawn.
    virtual QImage capture(const QSize& size, Marks marks = Marks::Hidden) = 0;
    virtual DrawCounts drawCounts() const = 0;

signals:
    /// The camera moved or changed its mode.
    void cameraChanged();
};

} // namespace camelback
