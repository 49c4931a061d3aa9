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

/// Appends an entry to `menu`, which owns it. Before `onTriggered` runs, the field that is being
/// typed in hands over its value; if that disables the entry, nothing runs.
QAction* addMenuAction(QMenu* menu, const ActionInfo& info, std::function<void()> onTriggered = {});

/// An entry that is on or off. `onSwitched` hears only of the designer's own changes.
QAction* addMenuSwitch(QMenu* menu, const ActionInfo& info, bool on,
                       std::function<void(bool)> onSwitched = {});

/// A switch that starts off, and is remembered between runs under `settingsKey`.
QAction* addRememberedSwitch(QMenu* menu, const ActionInfo& info, const QString& settingsKey,
                             std::function<void(bool)> onSwitched);

/// An entry that excludes the options right above it.
QAction* addMenuOption(QMenu* menu, const ActionInfo& info, bool chosen,
                       std::function<void()> onChosen);

/// A flat button for `action`, with its text beside its icon. For a menu's action, it opens the
/// menu.
QToolButton* buttonFor(QAction* action);

/// Opens a dock, and brings its tab to the front.
void bringForward(QWidget* dock);

/// Has the field that is being typed in hand over its value. Shortcuts and tool buttons do not move
/// the focus, which otherwise does that.
void commitTyping();

} // namespace camelback
