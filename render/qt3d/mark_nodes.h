#pragma once

#include "core/project/survey.h"
#include "render/overlay.h"
#include "render/picture/label_sheet.h"
#include "render/qt3d/frame_graph.h"

namespace Qt3DCore {
class QBuffer;
}
namespace Qt3DRender {
class QGeometryRenderer;
}

namespace camelback {

class Effects;
enum class Marks;

/// What is drawn over the scene for the designer alone: overlays, the legend and the plan image.
class MarkNodes {
public:
    MarkNodes(Qt3DCore::QEntity* root, FrameGraph& graph, Effects& effects);

    void setOverlays(const std::vector<const Overlay*>& overlays);
    void setLegend(const QImage& legend);
    void setPlanImage(const std::optional<PlanImage>& plan);

    /// Readies the next frame, which has `pixelRatio` pixels to a logical one. Returns how many
    /// draw calls the marks add to it.
    int prepare(Marks marks, double pixelRatio);

private:
    void setLabels(const std::vector<const Overlay*>& overlays);
    void replaceTexture(Qt3DRender::QAbstractTexture*& texture, const std::string& name,
                        const QImage& image);

    Qt3DCore::QEntity* m_root;
    FrameGraph& m_graph;
    Effects& m_effects;
    Qt3DRender::QGeometryRenderer* m_strokeCall = nullptr;
    Qt3DCore::QBuffer* m_strokes = nullptr;
    bool m_hasStrokes = false;
    Qt3DRender::QGeometryRenderer* m_labelCall = nullptr;
    Qt3DCore::QBuffer* m_labels = nullptr;
    bool m_hasLabels = false;
    LabelSheet m_labelSheet;
    Qt3DRender::QAbstractTexture* m_labelMap = nullptr;
    Qt3DRender::QAbstractTexture* m_legend = nullptr;
    QSizeF m_legendSize;
    Qt3DRender::QAbstractTexture* m_plan = nullptr;
    Shared<std::string> m_planBytes;
};

} // namespace camelback
