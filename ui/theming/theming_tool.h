#pragma once

#include "core/math/triangle_tree.h"
#include "render/viewport.h"
#include "ui/theming/theming_session.h"

class QAction;

namespace camelback {

/// A tool that places theming. It has the viewport while its action is checked. Escape cancels a
/// drag, or else puts the tool away.
class ThemingTool : public QObject, public ViewportTool {
public:
    /// The session owns the tool. The status tip of `action` tells how to use it.
    ThemingTool(ThemingSession& session, QAction* action);

    bool mousePress(const QMouseEvent& event) final;
    bool mouseMove(const QMouseEvent& event) final;
    bool mouseRelease(const QMouseEvent& event) final;
    bool keyPress(const QKeyEvent& event) final;
    void deactivated() override;

protected:
    using Drag = std::function<void(const QPointF& pixel)>;

    /// Returns whether there was anything to act on; if not, the camera gets the press.
    virtual bool pressAt(const QPointF& pixel) = 0;
    /// Until the button comes up, `drag` is told where the pointer is, and previews one undo step.
    void beginDrag(const QString& label, Drag drag);

    ThemingSession& session() const { return m_session; }
    Viewport& viewport() const;
    std::optional<Vec3> groundAt(const QPointF& pixel) const;
    /// Of ground, rock, a support, a building or an imported mesh.
    std::optional<SurfacePoint> surfaceAt(const QPointF& pixel) const;

private:
    void take(bool on);

    ThemingSession& m_session;
    QAction* m_action;
    Drag m_drag;
};

void addTunnelTool(ThemingSession& session, QAction* action);
/// Draws boxes, and moves boxes and blockouts.
void addBoxTool(ThemingSession& session, QAction* action);
void addRouteTool(ThemingSession& session, QAction* action);
void addIvyTool(ThemingSession& session, QAction* action);

} // namespace camelback
