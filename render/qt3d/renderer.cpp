#include "render/qt3d/renderer.h"

#include "core/math/error.h"
#include "core/scene/land/contact_shade.h"
#include "render/picture/noise_map.h"
#include "render/picture/sun.h"
#include "render/qt3d/buffers.h"
#include "render/qt3d/conversions.h"
#include "render/qt3d/textures.h"

#include <QPainter>
#include <QWindow>
#include <Qt3DCore/QAspectEngine>
#include <Qt3DCore/QCoreAspect>
#include <Qt3DCore/QEntity>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QRenderAspect>
#include <Qt3DRender/QRenderCapture>

#include <set>

namespace camelback {
namespace {

/// Larger pictures are drawn in tiles, which bounds the graphics memory that they need.
constexpr int largestTile = 2048;
/// A capture comes back a step of the engine after it is drawn; this allows for several.
constexpr int mostStepsForCapture = 20;
/// Qt 3D takes a frame to ready its context and one to compile, before it can draw with a program.
constexpr int framesToCompile = 2;
/// The ground's model reaches a little further than this beyond the terrain.
constexpr double landBeyondTerrain = 4300.0;
/// A draft leaves out what a picture of this share of its size would.
constexpr double draftDetail = 0.3;
/// From a car's heart to beyond its furthest corner.
constexpr double carReach = 4.5;
/// How far the air is free of haze. Haze hugs the ground, so a high camera sees further.
constexpr double clearAtGround = 30.0;
constexpr double clearPerMetreUp = 2.5;
/// The sky and the resolving of samples.
constexpr int fullScreenDrawCalls = 2;

void addFullScreen(Qt3DCore::QEntity* root, Qt3DRender::QLayer* layer,
                   Qt3DRender::QMaterial* material) {
    auto* entity = new Qt3DCore::QEntity(root);
    entity->addComponent(layer);
    entity->addComponent(material);
    addSquare(entity);
}

Sight sunOnTrain(const Vec3& towardsSun, const std::vector<Instance>& cars) {
    std::vector<Vec3> hearts;
    hearts.reserve(cars.size());
    for (const Instance& car : cars) {
        hearts.emplace_back(car.position);
    }
    return sunSight(towardsSun, hearts, carReach, trainShadowTexels);
}

} // namespace

Renderer::Renderer()
    : m_engine(std::make_unique<Qt3DCore::QAspectEngine>()), m_root(new Qt3DCore::QEntity) {
    m_offscreen.create();
    addFullScreen(m_root, m_graph.layer(RenderPass::Sky), m_effects.sky());
    addFullScreen(m_root, m_graph.layer(RenderPass::Resolve), m_effects.resolve(pixelSamples));
    m_graph.setTexture("noiseMap",
                       imageTexture(noiseMap(), Qt3DRender::QTextureWrapMode::Repeat, m_root));
    setContactShade(nullptr);

    m_engine->setRunMode(Qt3DCore::QAspectEngine::Manual);
    m_engine->registerAspect(new Qt3DCore::QCoreAspect);
    m_engine->registerAspect(new Qt3DRender::QRenderAspect);
    m_engine->setRootEntity(Qt3DCore::QEntityPtr(m_root));
}

Renderer::~Renderer() {
    m_graph.setTarget(&m_offscreen, {1, 1});
    m_nodes.clear();
}

void Renderer::setModels(const Scene& scene) {
    std::set<const Model*> wanted;
    for (const std::shared_ptr<const Model>& model : scene) {
        wanted.insert(model.get());
        m_nodes.try_emplace(model.get(), model, m_root, m_graph, m_effects);
    }
    std::erase_if(m_nodes, [&](const auto& node) { return !wanted.contains(node.first); });
}

void Renderer::setContactShade(const std::shared_ptr<const ContactShade>& shade) {
    if (std::exchange(m_contactShade, shade) == shade && m_contactMap != nullptr) {
        return;
    }
    const ContactShade none;
    const auto& [area, side, light] = shade ? *shade : none;
    const QImage image = QImage(light.data(), side, side, side, QImage::Format_Grayscale8).copy();
    const Qt3DRender::QAbstractTexture* old = std::exchange(
        m_contactMap, imageTexture(image, Qt3DRender::QTextureWrapMode::ClampToEdge, m_root));
    m_graph.setTexture("contactMap", m_contactMap);
    delete old;
    const glm::vec2 corner(area.min);
    const glm::vec2 size(area.size());
    m_graph.setUniform("contactArea", QVector4D(corner.x, corner.y, size.x, size.y));
}

void Renderer::compileShaders() {
    m_graph.setTarget(&m_offscreen, {1, 1});
    m_graph.setPassEnabled(RenderPass::SceneryShadow, false);
    for (int frame = 0; frame < framesToCompile; ++frame) {
        m_engine->processFrame();
    }
}

void Renderer::aimCamera(const Shot& shot) {
    const Camera& camera = shot.sight.camera;
    const double halfHeight = camera.halfHeightAt(1.0);
    const double halfWidth = halfHeight * shot.sight.size.x / shot.sight.size.y;
    const glm::vec2 size(shot.sight.size);
    m_graph.setUniform("worldToClip", worldToClip(shot.sight));
    m_graph.setUniform("pictureSize", QVector2D(size.x, size.y));
    m_graph.setUniform("eye", toQt(camera.pose.position));
    m_graph.setUniform("sight", toQt(camera.pose.frame.front));
    m_graph.setUniform("pictureRight", toQt(camera.pose.frame.right() * halfWidth));
    m_graph.setUniform("pictureUp", toQt(camera.pose.frame.up * halfHeight));
    m_graph.setUniform("orthographic", camera.orthographicHeight ? 1.0F : 0.0F);
    m_graph.setUniform("groundLevel", static_cast<float>(shot.groundLevel));
    const glm::vec2 middle(shot.terrain.centre());
    const glm::vec2 reach(0.5 * shot.terrain.size() + landBeyondTerrain);
    m_graph.setUniform("land", QVector4D(middle.x, middle.y, reach.x, reach.y));
    const double altitude = std::max(camera.pose.position.y - shot.groundLevel, 0.0);
    m_graph.setUniform("clearDistance",
                       static_cast<float>(clearAtGround + clearPerMetreUp * altitude));
}

void Renderer::setDaylight(const Daylight& light) {
    m_graph.setUniform("towardsSun", toQt(light.towardsSun));
    m_graph.setUniform("sunLight", toQt(light.sun));
    m_graph.setUniform("zenithLight", toQt(light.zenith));
    m_graph.setUniform("horizonLight", toQt(light.horizon));
    m_graph.setUniform("shadeLight", toQt(light.fromSky));
    m_graph.setUniform("groundLight", toQt(light.fromGround));
    m_graph.setUniform("cloudLight", toQt(light.cloud));
}

void Renderer::aimShadows(const Shot& shot) {
    const bool renews = shot.sun && shot.sun != m_shadowsDrawnFor;
    m_shadowsDrawnFor = shot.sun;
    m_graph.setUniform("shadowStrength", shot.sun ? 1.0F : 0.0F);
    m_graph.setPassEnabled(RenderPass::SceneryShadow, renews);
    m_graph.setPassEnabled(RenderPass::TrainShadow, shot.sun.has_value());
    if (renews) {
        m_graph.aimShadow(RenderPass::SceneryShadow, *shot.sun);
    }
    std::optional<Sight> onTrain;
    if (shot.sun && !shot.trains.empty()) {
        onTrain = sunOnTrain(shot.daylight.towardsSun, shot.trains.front().cars);
        m_graph.aimShadow(RenderPass::TrainShadow, *onTrain);
    }
    for (auto& [model, node] : m_nodes) {
        const bool moves = model->part == Part::Train;
        const std::optional<Sight>& sun = moves ? onTrain : shot.sun;
        if (moves || renews || !sun) {
            node.castShadowIn(sun && shot.isShown(*model) ? &*sun : nullptr);
        }
    }
}

void Renderer::setScenePassesEnabled(bool on) {
    for (const RenderPass pass : {RenderPass::SceneryShadow, RenderPass::TrainShadow,
                                  RenderPass::Solids, RenderPass::Ground, RenderPass::Sky}) {
        m_graph.setPassEnabled(pass, on);
    }
}

void Renderer::prepare(const Shot& shot) {
    setScenePassesEnabled(true);
    const Sight thinned{shot.sight.camera,
                        shot.sight.size * (shot.quality == Quality::Draft ? draftDetail : 1.0)};
    if (m_effects.takeProgramsChanged()) {
        compileShaders();
    }
    for (auto& [model, node] : m_nodes) {
        if (model->part == Part::Train) {
            node.placeOnTrains(shot.trains);
        }
        node.showTo(shot.isShown(*model) ? &thinned : nullptr);
    }
    aimCamera(shot);
    setDaylight(shot.daylight);
    m_graph.setUniform("seconds", static_cast<float>(shot.time));
    aimShadows(shot);

    m_counts = {m_counts.frames, fullScreenDrawCalls};
    m_counts.drawCalls += m_marks.prepare(shot.marks, shot.pixelRatio);
    for (const auto& [model, node] : m_nodes) {
        m_counts.drawCalls += node.drawCalls();
        m_counts.triangles += node.triangles();
    }
}

void Renderer::drawTile(const QRect& tile, const Vec2& pictureSize) {
    const Vec2 size(tile.width(), tile.height());
    const glm::vec2 scale(pictureSize / size);
    const glm::vec2 shift((pictureSize - 2.0 * Vec2(tile.x(), tile.y()) - size) / size);
    m_graph.setUniform("tileCrop", QVector4D(scale.x, scale.y, shift.x, -shift.y));
    step();
}

void Renderer::step() {
    // The engine draws only after a change, and a window that was uncovered has had none.
    m_graph.setUniform("frameNumber", ++m_counts.frames);
    m_engine->processFrame();
}

void Renderer::draw(const Shot& shot, QWindow* window) {
    const glm::ivec2 size(shot.sight.size);
    prepare(shot);
    m_graph.setTarget(window, {size.x, size.y}, shot.quality);
    drawTile({0, 0, size.x, size.y}, shot.sight.size);
}

void Renderer::drawMarksAgain(QWindow* window, Marks marks) {
    setScenePassesEnabled(false);
    m_marks.prepare(marks, window->devicePixelRatio());
    step();
}

QImage Renderer::captureTile(const QRect& tile, const Vec2& pictureSize) {
    const std::unique_ptr<Qt3DRender::QRenderCaptureReply> reply(m_graph.requestCapture());
    drawTile(tile, pictureSize);
    for (int wait = 0; wait < mostStepsForCapture && !reply->isComplete(); ++wait) {
        m_engine->processFrame();
    }
    if (reply->image().size() != tile.size()) {
        throw Error("the graphics driver gave no picture back");
    }
    return reply->image();
}

QImage Renderer::capture(const Shot& shot) {
    const glm::ivec2 size(shot.sight.size);
    QImage picture(size.x, size.y, QImage::Format_RGB32);
    if (picture.isNull()) {
        throw Error("there is no memory for a picture of {} x {} pixels", size.x, size.y);
    }
    const glm::ivec2 tiles = (size + largestTile - 1) / largestTile;
    const glm::ivec2 tile = (size + tiles - 1) / tiles;
    prepare(shot);
    m_graph.setTarget(&m_offscreen, {tile.x, tile.y});
    QPainter painter(&picture);
    painter.setCompositionMode(QPainter::CompositionMode_Source);
    for (int top = 0; top < size.y; top += tile.y) {
        for (int left = 0; left < size.x; left += tile.x) {
            painter.drawImage(left, top, captureTile({left, top, tile.x, tile.y}, shot.sight.size));
            m_graph.setPassEnabled(RenderPass::SceneryShadow, false);
        }
    }
    painter.end();
    return picture;
}

} // namespace camelback
