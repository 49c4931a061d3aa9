#pragma once

#include <QKeySequence>
#include <QString>

#include <functional>

class QAction;
class QMenu;
class QToolButton;
class QWidget;

namespace camelback {

/// What a menu entry looks like.
struct ActionInfo {
    QString name; ///< The object name, by which tests find it.
    QString text;
    QString icon; ///< For `themedIcon`; may be empty.
    QKeySequence shortcut;
    QString help; ///< One sentence, for the status bar and the tool tip.
};

/// Appends an entry to `menu`, which owns it.
QAction* addMenuAction(QMenu* menu, const ActionInfo& info, std::function<void()> onTriggered = {});

/// A flat button for `action`, with its text beside its icon.
QToolButton* buttonFor(QAction* action, QWidget* parent = nullptr);

/// Opens a dock, and brings its tab to the front.
void bringForward(QWidget* dock);

/// Has the field that is being typed in hand over its value. Shortcuts and tool buttons do not move
/// the focus, so a command that reads the project calls this first.
void commitTyping();

} // namespace camelback
