#include "ui/widgets/actions.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"

#include <QApplication>
#include <QLineEdit>
#include <QMenu>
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
        QObject::connect(action, &QAction::triggered, action, std::move(onTriggered));
    }
    return action;
}

QToolButton* buttonFor(QAction* action, QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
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
