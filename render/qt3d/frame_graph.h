#pragma once

#include "render/picture/culling.h"

#include <QVariant>

#include <map>
#include <string>

namespace Qt3DCore {
class QEntity;
}
namespace Qt3DRender {
class QAbstractTexture;
class QFrameGraphNode;
class QLayer;
class QParameter;
class QRenderCapture;
class QRenderCaptureReply;
class QRenderSurfaceSelector;
class QTechniqueFilter;
} // namespace Qt3DRender

namespace camelback {

/// The passes of a frame, in order. Ground and sky come after what stands in front of them, which
/// spares their costly pixels.
enum class RenderPass {
    SceneryShadow,
    TrainShadow,
    Solids,
    Ground,
    Sky,
    Resolve,
    Strokes,
    Labels,
    Legend
};

/// A draft has its scene drawn at half the size, with fewer of the small things.
enum class Quality { Draft, Full };

constexpr int sceneryShadowTexels = 4096;
constexpr int trainShadowTexels = 512;
constexpr int pixelSamples = 4;

/// What is drawn where: two shadow maps, then a multisampled picture, which is resolved into a
/// window or into a texture to be read back, and there has the marks drawn over it.
class FrameGraph {
public:
    /// `root` owns what is built.
    explicit FrameGraph(Qt3DCore::QEntity* root);

    /// What an entity carries to be drawn in `pass`.
    Qt3DRender::QLayer* layer(RenderPass pass) const { return m_layers.at(pass); }
    /// A pass that is off leaves its target as it was.
    void setPassEnabled(RenderPass pass, bool on);

    /// Aims one of the two shadow passes, and tells surfaces how to read its map.
    void aimShadow(RenderPass pass, const Sight& sun);

    /// A value for every shader that declares `name`.
    void setUniform(const std::string& name, const QVariant& value);
    void setTexture(const std::string& name, Qt3DRender::QAbstractTexture* texture);

    /// `surface` is a window, or an offscreen surface if the picture is to be read back.
    void setTarget(QObject* surface, const QSize& pixels, Quality quality = Quality::Full);
    /// The picture of the next frame that is drawn offscreen.
    Qt3DRender::QRenderCaptureReply* requestCapture();

private:
    Qt3DRender::QFrameGraphNode* addPass(RenderPass pass, Qt3DRender::QFrameGraphNode* parent);
    void addShadowPass(RenderPass pass, int texels);
    void addPicturePasses();
    void addOutputPasses();

    Qt3DCore::QEntity* m_root;
    Qt3DRender::QRenderSurfaceSelector* m_surface;
    Qt3DRender::QTechniqueFilter* m_top;
    std::map<RenderPass, Qt3DRender::QLayer*> m_layers;
    std::map<RenderPass, Qt3DRender::QFrameGraphNode*> m_branches;
    std::map<std::string, Qt3DRender::QParameter*> m_uniforms;
    std::map<RenderPass, Qt3DRender::QParameter*> m_sunMatrices;
    std::vector<Qt3DRender::QAbstractTexture*> m_pictureTextures;
    Qt3DRender::QAbstractTexture* m_output = nullptr;
    Qt3DRender::QFrameGraphNode* m_readBack = nullptr;
    Qt3DRender::QRenderCapture* m_capture = nullptr;
};

} // namespace camelback
