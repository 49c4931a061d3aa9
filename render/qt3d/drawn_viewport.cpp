#include "render/qt3d/drawn_viewport.h"

#include "core/math/error.h"
#include "core/scene/models.h"
#include "core/scene/train/train_pose.h"
#include "render/capture_limits.h"
#include "render/picture/sun.h"
#include "render/picture/track_colouring.h"
#include "render/qt3d/renderer.h"

#include <QOpenGLContext>
#include <QWindow>

namespace camelback {
namespace {

/// Shadows are drawn this far around the ride for the cameras that follow the train.
constexpr double shadowsAroundRide = 60.0;
/// For other cameras they reach this many times the distance to the subject, within a range.
constexpr double shadowsPerDistance = 1.6;
constexpr Range shadowRadii{60.0, 500.0};

constexpr std::chrono::milliseconds slowFrame{70};
constexpr std::chrono::milliseconds restBeforeFullFrame{300};

QSurfaceFormat requiredFormat() {
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    return format;
}

QWindow* newOpenGlWindow() {
    // Qt 3D makes its own context from the default format, and its other renderer cannot run
    // these shaders.
    QSurfaceFormat::setDefaultFormat(requiredFormat());
    qputenv("QT3D_RENDERER", "opengl");
    auto* window = new QWindow;
    window->setSurfaceType(QSurface::OpenGLSurface);
    window->setFormat(requiredFormat());
    return window;
}

} // namespace

QString DrawnViewport::obstacle() {
    QOpenGLContext context;
    context.setFormat(requiredFormat());
    QOffscreenSurface surface;
    surface.setFormat(requiredFormat());
    if (context.create() && context.format().version() >= requiredFormat().version()) {
        surface.create();
        if (context.makeCurrent(&surface)) {
            context.doneCurrent();
            return {};
        }
    }
    return "this display has no usable OpenGL 3.3";
}

DrawnViewport::DrawnViewport(QWidget* parent)
    : NavigableViewport(newOpenGlWindow(), parent), m_renderer(std::make_unique<Renderer>()) {
    connect(this, &Viewport::cameraChanged, this, &DrawnViewport::redraw);
    m_rest.setSingleShot(true);
    m_rest.setInterval(restBeforeFullFrame);
    connect(&m_rest, &QTimer::timeout, this, [this] {
        redraw();
        m_refining = true;
    });
}

DrawnViewport::~DrawnViewport() {
    inputWindow()->removeEventFilter(this);
    for (const auto& [owner, overlay] : m_overlays) {
        disconnect(owner, nullptr, this, nullptr);
    }
}

void DrawnViewport::redraw() {
    m_sceneChanged = true;
    m_refining = false;
    redrawMarks();
}

void DrawnViewport::redrawMarks() {
    if (inputWindow()->isExposed()) {
        inputWindow()->requestUpdate();
    }
}

void DrawnViewport::present(const Derived& derived) {
    NavigableViewport::present(derived);
    // Like the scenery, shadows wait for the end of a drag.
    if (derived.stage == Stage::Scenery || m_shadedRide.empty()) {
        m_shadedRide = rig().rideOutline();
        m_renderer->renewShadows();
    }
    if (derived.project.settings.light != m_derived.project.settings.light) {
        m_lastSun.reset();
    }
    m_derived = derived;
    m_modelsChanged = true;
    redraw();
}

void DrawnViewport::setTime(double seconds) {
    if (seconds != rig().time()) {
        NavigableViewport::setTime(seconds);
        redraw();
    }
}

void DrawnViewport::setOverlay(const QObject* owner, Overlay overlay) {
    const auto [entry, added] = m_overlays.try_emplace(owner);
    if (added) {
        connect(owner, &QObject::destroyed, this, [this, owner] {
            m_overlays.erase(owner);
            m_overlaysChanged = true;
            redrawMarks();
        });
    }
    if (entry->second != overlay) {
        entry->second = std::move(overlay);
        m_overlaysChanged = true;
        redrawMarks();
    }
}

void DrawnViewport::setTrackColouring(std::optional<TrackColouring> colouring) {
    m_colouring = std::move(colouring);
    m_modelsChanged = true;
    redraw();
}

void DrawnViewport::setLegend(const QImage& legend) {
    m_renderer->marks().setLegend(legend);
    redrawMarks();
}

void DrawnViewport::setPerformanceMode(bool on) {
    m_performanceMode = on;
    redraw();
}

void DrawnViewport::showRoom(int room) {
    m_room = room;
    redraw();
}

bool DrawnViewport::isShown(const Model& model, Marks marks) const {
    // The park would stand in front of an elevation, and on top of a plan image.
    const bool tracing = cameraMode() == CameraMode::Top && marks == Marks::Shown &&
                         m_derived.project.survey.planImage;
    if (model.part == Part::Park && (cameraMode() == CameraMode::Side || tracing)) {
        return false;
    }
    return (!m_performanceMode || model.detail == Detail::Essential) &&
           model.room.value_or(m_room) == m_room;
}

Marks DrawnViewport::marksAllowed(Marks asked) const {
    return rig().followsTrain() ? Marks::Hidden : asked;
}

Sight DrawnViewport::sunFor(const Vec3& towardsSun, const Camera& camera,
                            const Vec3& subject) const {
    if (rig().followsTrain()) {
        return sunSight(towardsSun, m_shadedRide, shadowsAroundRide, sceneryShadowTexels);
    }
    const double span = camera.orthographicHeight.value_or(distance(subject, camera.pose.position));
    return steppedSunSight(towardsSun, subject,
                           std::clamp(shadowsPerDistance * span, shadowRadii.from, shadowRadii.to),
                           sceneryShadowTexels);
}

void DrawnViewport::uploadChanges() {
    if (std::exchange(m_modelsChanged, false)) {
        Scene models =
            m_colouring ? withColouring(m_derived.trackScene, *m_colouring) : m_derived.trackScene;
        append(models, m_derived.trainScene);
        append(models, m_derived.scenery);
        m_renderer->setModels(models);
        m_renderer->setContactShade(m_derived.contactShade);
        m_renderer->marks().setPlanImage(m_derived.project.survey.planImage);
    }
    if (std::exchange(m_overlaysChanged, false)) {
        std::vector<const Overlay*> overlays;
        overlays.reserve(m_overlays.size());
        for (const auto& [owner, overlay] : m_overlays) {
            overlays.push_back(&overlay);
        }
        m_renderer->marks().setOverlays(overlays);
    }
}

Shot DrawnViewport::stageShot(const QSize& pixels, Marks marks) {
    const Vec2 size(pixels.width(), pixels.height());
    const Camera camera = rig().camera(size);
    const Vec3 subject = rig().subject(size);
    Shot shot{.sight = {camera, size},
              .daylight = daylightOf(m_derived.project.settings.light),
              .time = rig().time(),
              .isShown = [this, marks](const Model& model) { return isShown(model, marks); },
              .groundLevel = m_derived.site.terrain->heightAt(inPlan(subject)),
              .terrain = m_derived.site.terrain->bounds(),
              .marks = marks,
              .pixelRatio = size.y / height()};
    if (!m_performanceMode && !m_shadedRide.empty()) {
        shot.sun = sunFor(shot.daylight.towardsSun, camera, subject);
    }
    for (const TrainState& train : rig().trains()) {
        shot.trains.push_back(trainPoseAt(*m_derived.ride, train));
        shot.trains.back().camera = camera.pose.position;
    }
    std::vector<bool> casters;
    for (const std::shared_ptr<const Model>& model : m_derived.scenery) {
        casters.push_back(shot.isShown(*model));
    }
    if (std::exchange(m_shadowCasters, casters) != casters) {
        m_renderer->renewShadows();
    }
    return shot;
}

QImage DrawnViewport::capture(const QSize& size, Marks marks) {
    if (size.isEmpty() || std::max(size.width(), size.height()) > largestCaptureSide) {
        throw Error("a picture cannot be {} x {} pixels: each side must be from 1 to {}",
                    size.width(), size.height(), largestCaptureSide);
    }
    uploadChanges();
    m_sceneChanged = true; // the capture takes over the window's textures
    return m_renderer->capture(stageShot(size, marksAllowed(marks)));
}

DrawCounts DrawnViewport::drawCounts() const {
    return m_renderer->counts();
}

void DrawnViewport::drawWindow() {
    QWindow* window = inputWindow();
    const QSize pixels = window->size() * window->devicePixelRatio();
    const bool resized = std::exchange(m_windowPixels, pixels) != pixels;
    uploadChanges();
    if (!std::exchange(m_sceneChanged, false) && !resized) {
        m_renderer->drawMarksAgain(window, marksAllowed(Marks::Shown));
        return;
    }
    Shot shot = stageShot(pixels, marksAllowed(Marks::Shown));
    const bool draft = m_framesAreSlow && !m_refining;
    shot.quality = draft ? Quality::Draft : Quality::Full;
    if (draft && shot.sun && m_lastSun && !rig().followsTrain()) {
        shot.sun = m_lastSun; // aiming it afresh would redraw the whole shadow map
    }
    m_lastSun = shot.sun;

    const auto start = std::chrono::steady_clock::now();
    m_renderer->draw(shot, window);
    if (draft) {
        m_rest.start();
    } else {
        m_framesAreSlow = std::chrono::steady_clock::now() - start > slowFrame;
    }
}

bool DrawnViewport::eventFilter(QObject* watched, QEvent* event) {
    QWindow* window = inputWindow();
    if (watched == window && updatesEnabled() && window->isExposed() && !window->size().isEmpty()) {
        if (event->type() == QEvent::Expose) {
            window->requestUpdate();
        } else if (event->type() == QEvent::UpdateRequest) {
            drawWindow();
        }
    }
    return NavigableViewport::eventFilter(watched, event);
}

} // namespace camelback
