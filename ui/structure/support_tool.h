#pragma once

#include "render/viewport.h"
#include "ui/structure/structure_session.h"

class QAction;

namespace camelback {

/// Picks supports in the view, drags them along the track, and adds them by a double click. It has
/// the viewport while its action is checked. Escape cancels a drag, or else puts the tool away.
class SupportTool final : public QObject, public ViewportTool {
public:
    /// The session owns the tool.
    SupportTool(StructureSession& session, QAction* action);

    bool mousePress(const QMouseEvent& event) override;
    bool mouseMove(const QMouseEvent& event) override;
    bool mouseRelease(const QMouseEvent& event) override;
    bool mouseDoubleClick(const QMouseEvent& event) override;
    bool keyPress(const QKeyEvent& event) override;
    void deactivated() override;

private:
    /// Nothing changes until the button comes up, since each place needs the frame sized afresh.
    struct SupportDrag {
        QPointF pressed;
        QPointF grip; ///< From the pointer to the support's handle.
        std::optional<double> place;
    };

    Viewport& viewport() const;
    void take(bool on);
    std::optional<double> supportUnder(const QPointF& pixel) const;
    void mark();

    StructureSession& m_session;
    QAction* m_action;
    std::optional<SupportDrag> m_drag;
};

} // namespace camelback
