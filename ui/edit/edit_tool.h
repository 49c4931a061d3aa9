#pragma once

#include "render/viewport.h"
#include "ui/edit/edit_session.h"
#include "ui/tools/tool_form.h"

class QVBoxLayout;

namespace camelback {

/// What follows a press of the left button. Any of the functions may be empty.
struct ToolDrag {
    /// Of its undo step; with none it changes only the selection.
    QString label;
    std::function<void(const QMouseEvent&)> move;
    /// The button came up after a drag, or without one.
    std::function<void()> finish;
    std::function<void()> click;
    /// The drag was given up; the project is already as it was.
    std::function<void()> cancel;
};

/// What the pointer would do where it is.
struct ToolHover {
    QString hint; ///< With none the status bar shows the tool's general one.
    Qt::CursorShape cursor = Qt::ArrowCursor;
};

/// One way of editing: a tool in the viewport, and its page of the Edit dock. It makes each drag
/// one undo step that Escape cancels, and keeps marks and fields up to date while it is in use.
class EditTool : public QWidget, public ViewportTool {
    Q_OBJECT

public:
    /// `usage` is the general hint: a sentence or two on what the mouse does.
    EditTool(EditSession& session, QString usage);
    ~EditTool() override;

    /// Takes the viewport.
    virtual void activate();
    bool isActive() const { return m_active; }
    virtual bool canDelete() const { return false; }
    virtual void deleteSelection() {}

    bool mousePress(const QMouseEvent& event) final;
    bool mouseMove(const QMouseEvent& event) final;
    bool mouseRelease(const QMouseEvent& event) final;
    bool keyPress(const QKeyEvent& event) override;
    void deactivated() override;

signals:
    /// Another tool has taken the viewport.
    void left();

protected:
    /// None leaves the press to the camera.
    virtual std::optional<ToolDrag> dragFrom(const QMouseEvent& press) = 0;
    virtual ToolHover hoverAt(const QMouseEvent& move) = 0;
    virtual void mark(Overlay& overlay) const = 0;
    /// Brings the page's fields up to date.
    virtual void showValues() = 0;

    EditSession& session() const { return m_session; }
    Viewport& viewport() const { return m_viewport; }
    ToolForm* addForm(const QString& title);
    ToolForm* adoptForm(ToolForm* form);
    bool isDragging() const { return m_drag && m_moved; }
    /// Whether to snap: the switch says, and Ctrl turns it round.
    bool snaps(const QMouseEvent& event) const;
    /// Forgets the press that began a double click.
    void dropDrag() { m_drag.reset(); }
    void refresh();
    void redraw();

private:
    void drawGrid(Overlay& overlay) const;
    void giveUpDrag();
    bool ridesAlong() const;

    EditSession& m_session;
    Viewport& m_viewport;
    QString m_usage;
    QVBoxLayout* m_forms;
    QLabel* m_gridNote;
    bool m_active = false;
    std::optional<ToolDrag> m_drag;
    QPointF m_pressed;
    bool m_moved = false;
};

} // namespace camelback
