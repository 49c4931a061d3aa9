#include "ui/widgets/actions.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"

#include <QActionGroup>
#include <QApplication>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QToolButton>

namespace camelback {
namespace {

QString actionToolTip(const QAction& action, const ActionInfo& info) {
    QString tip = action.toolTip();
    if (!info.shortcut.isEmpty()) {
        tip += " (" + info.shortcut.toString(QKeySequence::NativeText) + ")";
    }
    return info.help.isEmpty() ? tip : plainToolTip(tip + "\n" + info.help);
}

void runWhenTriggered(QAction* action, std::function<void(bool checked)> run) {
    QObject::connect(action, &QAction::triggered, action,
                     [action, run = std::move(run)](bool checked) {
                         commitTyping();
                         if (action->isEnabled()) {
                             run(checked);
                         }
                     });
}

} // namespace

QAction* addMenuAction(QMenu* menu, const ActionInfo& info, std::function<void()> onTriggered) {
    QAction* action = menu->addAction(info.text);
    action->setObjectName(info.name);
    action->setShortcut(info.shortcut);
    action->setStatusTip(info.help);
    action->setToolTip(actionToolTip(*action, info));
    if (!info.icon.isEmpty()) {
        action->setIcon(themedIcon(info.icon));
    }
    if (onTriggered) {
        runWhenTriggered(action, [run = std::move(onTriggered)](bool /*checked*/) { run(); });
    }
    return action;
}

QAction* addMenuSwitch(QMenu* menu, const ActionInfo& info, bool on,
                       std::function<void(bool)> onSwitched) {
    QAction* action = addMenuAction(menu, info);
    action->setCheckable(true);
    action->setChecked(on);
    if (onSwitched) {
        runWhenTriggered(action, std::move(onSwitched));
    }
    return action;
}

QAction* addRememberedSwitch(QMenu* menu, const ActionInfo& info, const QString& settingsKey,
                             std::function<void(bool)> onSwitched) {
    return addMenuSwitch(menu, info, QSettings().value(settingsKey).toBool(),
                         [settingsKey, run = std::move(onSwitched)](bool on) {
                             QSettings().setValue(settingsKey, on);
                             run(on);
                         });
}

QAction* addMenuOption(QMenu* menu, const ActionInfo& info, bool chosen,
                       std::function<void()> onChosen) {
    QActionGroup* above =
        menu->actions().isEmpty() ? nullptr : menu->actions().constLast()->actionGroup();
    QAction* action =
        addMenuSwitch(menu, info, chosen, [run = std::move(onChosen)](bool /*on*/) { run(); });
    action->setActionGroup(above != nullptr ? above : new QActionGroup(menu));
    return action;
}

QToolButton* buttonFor(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    if (action->menu() != nullptr) {
        button->setPopupMode(QToolButton::InstantPopup);
    }
    return button;
}

void bringForward(QWidget* dock) {
    dock->show();
    dock->raise();
}

void commitTyping() {
    auto* field = qobject_cast<QLineEdit*>(QApplication::focusWidget());
    if (field != nullptr && field->isModified()) {
        emit field->editingFinished();
    }
}

} // namespace camelback
