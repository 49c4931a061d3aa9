#include "ui/edit/edit_tool.h"

#include "ui/tools/grid.h"
#include "ui/tools/marks.h"
#include "ui/tools/picking.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QWindow>

namespace camelback {

EditTool::EditTool(EditSession& session, QString usage)
    : m_session(session), m_viewport(session.viewport()), m_usage(std::move(usage)),
      m_forms(new QVBoxLayout(this)), m_gridNote(hintLabel()) {
    m_forms->addWidget(hintLabel(m_usage));
    m_forms->addWidget(m_gridNote);
    m_forms->addStretch();
    m_gridNote->setObjectName("gridNote");
    connect(&session, &EditSession::changed, this, &EditTool::refresh);
    connect(&m_viewport, &Viewport::cameraChanged, this, &EditTool::redraw);
    connect(&session.document(), &Document::projectChanged, this, [this] {
        // What a press took hold of may be gone.
        if (!isDragging()) {
            dropDrag();
        }
    });
    connect(&session.document(), &Document::gestureEnded, this, [this] {
        // Undo, or another project, has ended the drag's gesture from outside.
        if (isDragging() && !m_drag->label.isEmpty()) {
            giveUpDrag();
        }
        refresh();
    });
}

EditTool::~EditTool() {
    if (std::exchange(m_active, false)) {
        m_viewport.setTool(nullptr);
    }
}

void EditTool::activate() {
    m_viewport.setTool(this);
    m_active = true;
    m_session.hint(m_usage);
    refresh();
}

void EditTool::deactivated() {
    if (std::exchange(m_active, false)) {
        giveUpDrag();
        m_viewport.setOverlay(this, {});
        m_viewport.inputWindow()->unsetCursor();
        m_session.hint({});
        emit left();
    }
}

bool EditTool::mousePress(const QMouseEvent& event) {
    giveUpDrag();
    if (ridesAlong()) {
        return false;
    }
    m_drag = dragFrom(event);
    m_pressed = event.position();
    m_moved = false;
    return m_drag.has_value();
}

bool EditTool::mouseMove(const QMouseEvent& event) {
    if (ridesAlong()) {
        return false;
    }
    if (m_drag && !event.buttons().testFlag(Qt::LeftButton)) {
        mouseRelease(event); // The release went to another window.
    }
    if (!m_drag) {
        const ToolHover hover = hoverAt(event);
        m_session.hint(hover.hint.isEmpty() ? m_usage : hover.hint);
        m_viewport.inputWindow()->setCursor(hover.cursor);
        redraw();
        return false;
    }
    if (!m_moved && m_drag->move && isDrag(m_pressed, event.position())) {
        if (!m_drag->label.isEmpty()) {
            m_session.document().beginGesture(m_drag->label);
        }
        m_moved = true;
    }
    if (m_moved) {
        m_drag->move(event);
        redraw();
    }
    return true;
}

bool EditTool::mouseRelease(const QMouseEvent& /*event*/) {
    const std::optional<ToolDrag> drag = std::exchange(m_drag, std::nullopt);
    if (!drag) {
        return false;
    }
    m_session.hint(m_usage); // What it said of the drag or the click is over.
    if (const std::function<void()>& end = m_moved ? drag->finish : drag->click) {
        end();
    }
    if (m_moved && !drag->label.isEmpty()) {
        m_session.document().commitGesture();
    }
    refresh();
    return true;
}

bool EditTool::keyPress(const QKeyEvent& event) {
    if (event.key() != Qt::Key_Escape) {
        return false;
    }
    if (m_drag) {
        giveUpDrag();
        m_session.hint("Cancelled.");
    } else {
        m_session.selectSpan(std::nullopt);
    }
    return true;
}

ToolForm* EditTool::addForm(const QString& title) {
    return adoptForm(new ToolForm(title, m_session.workbench()));
}

ToolForm* EditTool::adoptForm(ToolForm* form) {
    m_forms->insertWidget(m_forms->count() - 1, form);
    return form;
}

bool EditTool::snaps(const QMouseEvent& event) const {
    return m_session.options().snaps != event.modifiers().testFlag(Qt::ControlModifier);
}

void EditTool::refresh() {
    if (m_active) {
        showValues();
        redraw();
    }
}

void EditTool::redraw() {
    if (!m_active) {
        return;
    }
    Overlay overlay{.showsThrough = true};
    if (!ridesAlong()) {
        drawGrid(overlay);
        if (const TrackPath* path = m_session.path()) {
            markHeartline(overlay, *path);
        }
        mark(overlay);
    }
    m_viewport.setOverlay(this, std::move(overlay));
}

void EditTool::drawGrid(Overlay& overlay) const {
    const std::optional<double> step = gridStepOf(m_viewport, m_session.workbench().units());
    m_gridNote->setVisible(step.has_value());
    if (step) {
        const TrackPath* path = m_session.path();
        markGrid(overlay, m_viewport, *step, path != nullptr ? path->at(0.0).position : Vec3());
        m_gridNote->setText("Grid lines are " + m_session.lengthText(*step, *step < 1.0 ? 2 : 0) +
                            " apart.");
    }
}

void EditTool::giveUpDrag() {
    const std::optional<ToolDrag> drag = std::exchange(m_drag, std::nullopt);
    if (drag && m_moved) {
        m_session.hint(m_usage);
        if (!drag->label.isEmpty()) {
            m_session.document().cancelGesture();
        }
        if (drag->cancel) {
            drag->cancel();
        }
        refresh();
    }
}

bool EditTool::ridesAlong() const {
    return !isWorkingCamera(m_viewport.cameraMode());
}

} // namespace camelback
