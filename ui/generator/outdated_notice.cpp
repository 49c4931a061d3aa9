#include "ui/generator/outdated_notice.h"

#include "core/project/setting_labels.h"
#include "core/project/tuning_state.h"
#include "ui/panels/relevance.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/live_tuning.h"
#include "ui/workbench/workbench.h"

#include <QAction>
#include <QToolBar>
#include <QToolButton>

namespace camelback {
namespace {

constexpr qsizetype mostSettingsNamed = 2;

QStringList outdatedLabels(const Project& project) {
    QStringList labels;
    for (const Parameter* parameter : outdatedSettings(project)) {
        if (hasEffect(*parameter, project)) {
            labels << toQString(labelOf(*parameter));
        }
    }
    return labels;
}

void showNotice(QAction& notice, Workbench& workbench) {
    // It would come and go, and shift the tool bar, as a drag went in and out of reach.
    if (workbench.document().inGesture()) {
        return;
    }
    const QStringList labels = outdatedLabels(workbench.document().project());
    const QString obstacle = workbench.tuning().obstacle();
    const QString named = labels.size() > mostSettingsNamed
                              ? QString("%1 settings").arg(labels.size())
                              : labels.join(", ");
    notice.setIconText(plainMenuText("Out of date: " + named));
    notice.setToolTip(plainToolTip(
        QString(
            "The track does not have these settings: %1.\n%2\nClick to generate a ride that does.")
            .arg(labels.join(", "),
                 obstacle.isEmpty() ? "Bending the track cannot give them." : obstacle)));
    const bool appears = !labels.isEmpty() && !notice.isVisible();
    notice.setVisible(!labels.isEmpty());
    if (appears && obstacle.isEmpty()) {
        workbench.showStatus(
            QString("Bending the track cannot change %1. Generate (F5) grows a ride that has it.")
                .arg(named));
    }
}

} // namespace

void installOutdatedNotice(Workbench& workbench, QAction* generate) {
    QToolBar* bar = workbench.toolBar();
    auto* notice = new QAction(QIcon(":/theme/warning.svg"), {}, bar);
    notice->setObjectName("outdatedNotice");
    notice->setVisible(false);
    QObject::connect(notice, &QAction::triggered, generate, &QAction::trigger);
    bar->addAction(notice);
    qobject_cast<QToolButton*>(bar->widgetForAction(notice))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    const auto refresh = [notice, &workbench] { showNotice(*notice, workbench); };
    QObject::connect(&workbench.document(), &Document::projectChanged, notice, refresh);
    QObject::connect(&workbench.document(), &Document::gestureEnded, notice, refresh);
}

} // namespace camelback
