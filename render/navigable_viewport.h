#pragma once

#include "render/camera/camera_rig.h"
#include "render/camera/navigator.h"
#include "render/viewport.h"

namespace camelback {

/// The part of a viewport that needs no renderer: cameras, input, tools and picking.
class NavigableViewport : public Viewport {
public:
    /// Takes ownership of `window`, which fills the widget.
    NavigableViewport(QWindow* window, QWidget* parent);
    ~NavigableViewport() override;

    void present(const Derived& derived) override;
    void setTime(double seconds) override;
    void setTrains(std::vector<TrainState> trains) override;

    CameraMode cameraMode() const override { return m_rig.mode(); }
    void setCameraMode(CameraMode mode) override;
    void frameAll() override;
    void focusOn(const Vec3& centre, double radius) override;
    void setSeat(const Seat& seat) override;
    void standAt(const Pose& eye) override;
    Pose eye() const override;
    Listener listener() const override;

    void setTool(ViewportTool* tool) override;
    ViewportTool* tool() const override { return m_tool; }
    Ray rayThrough(const QPointF& pixel) const override;
    std::optional<QPointF> pixelOf(const Vec3& point) const override;
    double metresPerPixel(const Vec3& point) const override;
    QWindow* inputWindow() const override { return m_window; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    const CameraRig& rig() const { return m_rig; }

private:
    Vec2 pictureSize() const;
    bool offerToTool(const QEvent& event);

    QWindow* m_window;
    CameraRig m_rig;
    Navigator m_navigator{m_rig};
    ViewportTool* m_tool = nullptr;
};

} // namespace camelback
