#include "render/qt3d/frame_graph.h"

#include "render/picture/sun.h"
#include "render/qt3d/conversions.h"
#include "render/qt3d/textures.h"

#include <Qt3DCore/QEntity>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QLayerFilter>
#include <Qt3DRender/QNoDraw>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRenderCapture>
#include <Qt3DRender/QRenderPassFilter>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QRenderSurfaceSelector>
#include <Qt3DRender/QRenderTarget>
#include <Qt3DRender/QRenderTargetSelector>
#include <Qt3DRender/QTechniqueFilter>
#include <Qt3DRender/QTexture>
#include <Qt3DRender/QViewport>
#include <Qt3DRender/qsubtreeenabler.h> // Qt 6.8 lacks the usual header

namespace camelback {
namespace {

using namespace Qt3DRender;

QRenderTargetSelector* drawingInto(QAbstractTexture* colour, QAbstractTexture* depth,
                                   QFrameGraphNode* parent) {
    auto* selector = new QRenderTargetSelector(parent);
    auto* target = new QRenderTarget(selector);
    for (const auto& [point, texture] : {std::pair{QRenderTargetOutput::Color0, colour},
                                         std::pair{QRenderTargetOutput::Depth, depth}}) {
        if (texture != nullptr) {
            auto* output = new QRenderTargetOutput(target);
            output->setAttachmentPoint(point);
            output->setTexture(texture);
            target->addOutput(output);
        }
    }
    selector->setTarget(target);
    return selector;
}

void clearDepthIn(QFrameGraphNode* branch) {
    (new QClearBuffers(branch))->setBuffers(QClearBuffers::DepthBuffer);
}

QAbstractTexture* multisampledTexture(QAbstractTexture::TextureFormat format,
                                      Qt3DCore::QNode* parent) {
    auto* texture = new QTexture2DMultisample(parent);
    texture->setFormat(format);
    texture->setSamples(pixelSamples);
    return texture;
}

std::string shadowUniform(RenderPass pass, const char* suffix) {
    return std::string(pass == RenderPass::TrainShadow ? "trainShadow" : "sceneryShadow") + suffix;
}

} // namespace

FrameGraph::FrameGraph(Qt3DCore::QEntity* root)
    : m_root(root), m_surface(new QRenderSurfaceSelector),
      m_top(new QTechniqueFilter(new QViewport(m_surface))) {
    addShadowPass(RenderPass::SceneryShadow, sceneryShadowTexels);
    addShadowPass(RenderPass::TrainShadow, trainShadowTexels);
    addPicturePasses();
    addOutputPasses();

    auto* settings = new QRenderSettings(root);
    settings->setRenderPolicy(QRenderSettings::OnDemand);
    settings->setActiveFrameGraph(m_surface);
    root->addComponent(settings);
}

QFrameGraphNode* FrameGraph::addPass(RenderPass pass, QFrameGraphNode* parent) {
    m_layers[pass] = new QLayer(m_root);
    m_branches[pass] = new QSubtreeEnabler(parent);
    auto* filter = new QLayerFilter(m_branches[pass]);
    filter->addLayer(m_layers[pass]);
    return filter;
}

void FrameGraph::addShadowPass(RenderPass pass, int texels) {
    QAbstractTexture* map = shadowTexture(texels, m_root);
    setTexture(shadowUniform(pass, "Map"), map);
    auto* filter = new QRenderPassFilter(drawingInto(nullptr, map, addPass(pass, m_top)));
    m_sunMatrices[pass] = new QParameter("worldToSun", QMatrix4x4());
    filter->addParameter(m_sunMatrices[pass]);
    clearDepthIn(filter);
    aimShadow(pass, steppedSunSight(worldUp, Vec3(0.0), 1.0, texels));
}

void FrameGraph::addPicturePasses() {
    QAbstractTexture* colour = multisampledTexture(QAbstractTexture::RGBA8_UNorm, m_root);
    QAbstractTexture* depth = multisampledTexture(QAbstractTexture::D24, m_root);
    m_pictureTextures = {colour, depth};
    setTexture("sampledPicture", colour);
    setTexture("sampledDepth", depth);
    const auto addPicturePass = [&](RenderPass pass) {
        return drawingInto(colour, depth, addPass(pass, m_top));
    };
    clearDepthIn(addPicturePass(RenderPass::Solids));
    addPicturePass(RenderPass::Ground);
    addPicturePass(RenderPass::Sky);
}

void FrameGraph::addOutputPasses() {
    m_output = new QTexture2D(m_root);
    m_output->setFormat(QAbstractTexture::RGBA8_UNorm);
    m_readBack = drawingInto(m_output, nullptr, m_top);
    for (const RenderPass pass :
         {RenderPass::Resolve, RenderPass::Strokes, RenderPass::Labels, RenderPass::Legend}) {
        addPass(pass, m_readBack);
    }
    m_capture = new QRenderCapture(new QNoDraw(m_readBack));
}

void FrameGraph::setPassEnabled(RenderPass pass, bool on) {
    m_branches.at(pass)->setEnabled(on);
}

void FrameGraph::aimShadow(RenderPass pass, const Sight& sun) {
    const QMatrix4x4 matrix = worldToClip(sun);
    m_sunMatrices.at(pass)->setValue(matrix);
    setUniform(shadowUniform(pass, "Matrix"), matrix);
    setUniform(shadowUniform(pass, "Texel"),
               static_cast<float>(sun.camera.metresPerPixel(Vec3(0.0), sun.size)));
}

void FrameGraph::setUniform(const std::string& name, const QVariant& value) {
    QParameter*& uniform = m_uniforms[name];
    if (uniform == nullptr) {
        uniform = new QParameter(QString::fromStdString(name), value);
        m_top->addParameter(uniform);
    }
    uniform->setValue(value);
}

void FrameGraph::setTexture(const std::string& name, QAbstractTexture* texture) {
    setUniform(name, QVariant::fromValue(texture));
}

void FrameGraph::setTarget(QObject* surface, const QSize& pixels, Quality quality) {
    const bool draft = quality == Quality::Draft;
    m_surface->setSurface(surface);
    m_readBack->setEnabled(!surface->isWindowType());
    if (m_readBack->isEnabled()) {
        m_output->setSize(pixels.width(), pixels.height());
    }
    const QSize scene = draft ? pixels / 2.0 : pixels; // which rounds up
    for (QAbstractTexture* texture : m_pictureTextures) {
        texture->setSize(scene.width(), scene.height());
    }
    setUniform("draft", draft ? 1 : 0);
}

QRenderCaptureReply* FrameGraph::requestCapture() {
    return m_capture->requestCapture();
}

} // namespace camelback
