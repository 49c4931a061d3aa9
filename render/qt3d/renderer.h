#pragma once

#include "render/picture/daylight.h"
#include "render/qt3d/effects.h"
#include "render/qt3d/mark_nodes.h"
#include "render/qt3d/model_node.h"
#include "render/viewport.h"

#include <QOffscreenSurface>

namespace Qt3DCore {
class QAspectEngine;
}

namespace camelback {

struct ContactShade;

/// All that decides one picture, beside the models and marks.
struct Shot {
    Sight sight;
    std::optional<Sight> sun; ///< Where the scenery's shadows are drawn; none draws no shadows.
    std::vector<TrainPose> trains; ///< Only the first casts a shadow.
    Daylight daylight;
    double time = 0.0; ///< Since dispatch; it moves the water.
    std::function<bool(const Model&)> isShown;
    double groundLevel = 0.0; ///< Below the middle of the picture.
    PlanBox terrain;          ///< Haze closes over the land that lies far beyond it.
    Marks marks = Marks::Shown;
    double pixelRatio = 1.0;
    Quality quality = Quality::Full;
};

/// Qt 3D's engine, run by hand: it works only within `draw` and `capture`.
class Renderer {
public:
    Renderer();
    ~Renderer();
    Renderer(const Renderer&) = delete;
    Renderer& operator=(const Renderer&) = delete;

    /// Uploads the models that it does not hold yet, and drops those that are not in `scene`.
    void setModels(const Scene& scene);
    /// Null leaves the ground evenly lit.
    void setContactShade(const std::shared_ptr<const ContactShade>& shade);
    /// The scenery's shadow map is kept until its aim changes or this is called.
    void renewShadows() { m_shadowsDrawnFor.reset(); }
    MarkNodes& marks() { return m_marks; }

    void draw(const Shot& shot, QWindow* window);
    /// Shows the scene as the last `draw` left it, with the marks as they are now.
    void drawMarksAgain(QWindow* window, Marks marks);
    /// Throws `Error` if the picture does not come back.
    QImage capture(const Shot& shot);
    DrawCounts counts() const { return m_counts; }

private:
    void compileShaders();
    void prepare(const Shot& shot);
    void setScenePassesEnabled(bool on);
    void aimCamera(const Shot& shot);
    void setDaylight(const Daylight& light);
    void aimShadows(const Shot& shot);
    void drawTile(const QRect& tile, const Vec2& pictureSize);
    void step();
    QImage captureTile(const QRect& tile, const Vec2& pictureSize);

    QOffscreenSurface m_offscreen;
    std::unique_ptr<Qt3DCore::QAspectEngine> m_engine;
    Qt3DCore::QEntity* m_root;
    FrameGraph m_graph{m_root};
    Effects m_effects{m_root};
    MarkNodes m_marks{m_root, m_graph, m_effects};
    std::map<const Model*, ModelNode> m_nodes;
    std::optional<Sight> m_shadowsDrawnFor;
    std::shared_ptr<const ContactShade> m_contactShade;
    Qt3DRender::QAbstractTexture* m_contactMap = nullptr;
    DrawCounts m_counts;
};

} // namespace camelback
