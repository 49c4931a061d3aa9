#include "ui/theming/theming_tool.h"

#include "core/scene/theming/surfaces.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QAction>
#include <QMouseEvent>
#include <QWindow>

namespace camelback {

ThemingTool::ThemingTool(ThemingSession& session, QAction* action)
    : QObject(&session), m_session(session), m_action(action) {
    action->setCheckable(true);
    connect(action, &QAction::toggled, this, &ThemingTool::take);
    // Undo, or another project, may end the gesture from outside.
    connect(&session.workbench().document(), &Document::gestureEnded, this,
            [this] { m_drag = {}; });
}

Viewport& ThemingTool::viewport() const {
    return m_session.workbench().viewport();
}

void ThemingTool::take(bool on) {
    if (on) {
        viewport().setTool(this);
        viewport().setFocus();
        viewport().inputWindow()->setCursor(Qt::CrossCursor);
        m_session.workbench().showPanel(Panel::Theming);
        m_session.workbench().showStatus(m_action->statusTip());
    } else if (viewport().tool() == this) {
        viewport().setTool(nullptr);
    }
}

void ThemingTool::deactivated() {
    if (std::exchange(m_drag, {})) {
        m_session.workbench().document().cancelGesture();
    }
    viewport().inputWindow()->unsetCursor();
    m_action->setChecked(false);
}

void ThemingTool::beginDrag(const QString& label, Drag drag) {
    m_session.workbench().document().beginGesture(label);
    m_drag = std::move(drag);
}

bool ThemingTool::mousePress(const QMouseEvent& event) {
    return event.modifiers() == Qt::NoModifier && pressAt(event.position());
}

bool ThemingTool::mouseMove(const QMouseEvent& event) {
    if (m_drag) {
        m_drag(event.position());
    }
    return m_drag != nullptr;
}

bool ThemingTool::mouseRelease(const QMouseEvent& /*event*/) {
    if (std::exchange(m_drag, {})) {
        m_session.workbench().document().commitGesture();
    }
    return true;
}

bool ThemingTool::keyPress(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Delete && !m_drag) {
        m_session.removeSelected();
        return true;
    }
    if (event.key() != Qt::Key_Escape && event.key() != Qt::Key_Return &&
        event.key() != Qt::Key_Enter) {
        return false;
    }
    if (!m_drag) {
        viewport().setTool(nullptr);
    } else if (event.key() == Qt::Key_Escape) {
        m_drag = {};
        m_session.workbench().document().cancelGesture();
    }
    return true;
}

std::optional<Vec3> ThemingTool::groundAt(const QPointF& pixel) const {
    return intersect(*m_session.workbench().document().derived().site.terrain,
                     viewport().rayThrough(pixel));
}

std::optional<SurfacePoint> ThemingTool::surfaceAt(const QPointF& pixel) const {
    return pickClimbable(m_session.workbench().document().derived().scenery,
                         viewport().rayThrough(pixel));
}

} // namespace camelback
