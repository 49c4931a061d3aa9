#pragma once

#include "core/project/pipeline.h"
#include "render/navigable_viewport.h"
#include "render/picture/culling.h"

#include <QTimer>

#include <map>

namespace camelback {

class Renderer;
struct Shot;

/// The viewport that Qt 3D draws. It draws a frame only after something has changed. Where a frame
/// is slow, as in software, it draws drafts while the scene changes and a full frame once it rests.
class DrawnViewport final : public NavigableViewport {
public:
    /// Why no such viewport can be made here; empty if one can.
    static QString obstacle();

    explicit DrawnViewport(QWidget* parent);
    ~DrawnViewport() override;

    bool canDraw() const override { return true; }
    void present(const Derived& derived) override;
    void setTime(double seconds) override;
    void setOverlay(const QObject* owner, Overlay overlay) override;
    void setTrackColouring(std::optional<TrackColouring> colouring) override;
    void setLegend(const QImage& legend) override;
    void setPerformanceMode(bool on) override;
    void showRoom(int room) override;
    QImage capture(const QSize& size, Marks marks) override;
    DrawCounts drawCounts() const override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void redraw();
    void redrawMarks();
    void drawWindow();
    void uploadChanges();
    /// Describes the picture, and has the shadows renewed if what casts them has changed.
    Shot stageShot(const QSize& pixels, Marks marks);
    Sight sunFor(const Vec3& towardsSun, const Camera& camera, const Vec3& subject) const;
    bool isShown(const Model& model, Marks marks) const;
    /// `asked`, unless the camera follows the train: nothing of the designer's shows on the ride.
    Marks marksAllowed(Marks asked) const;

    std::unique_ptr<Renderer> m_renderer;
    Derived m_derived;
    std::optional<TrackColouring> m_colouring;
    std::map<const QObject*, Overlay> m_overlays;
    int m_room = 0;
    bool m_performanceMode = false;
    bool m_sceneChanged = true; ///< Since the window last showed it.
    QSize m_windowPixels;
    bool m_framesAreSlow = false;
    bool m_refining = false;
    QTimer m_rest;
    std::optional<Sight> m_lastSun;
    bool m_modelsChanged = false;
    bool m_overlaysChanged = false;
    std::vector<Vec3> m_shadedRide;    ///< The ride's outline when the scenery was last built.
    std::vector<bool> m_shadowCasters; ///< Which of the scenery's models are in the shadow map.
};

} // namespace camelback
