#include "ui/analysis/limit_controls.h"

#include "core/io/analysis/limits_file.h"
#include "core/io/analysis/report.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/commands.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace camelback {
namespace {

constexpr auto limitsFilter = "Limits (*.json)";

const Limits& limitsOf(Workbench& workbench) {
    return workbench.document().project().settings.safety.limits;
}

void replaceLimits(Workbench& workbench, const QString& label, const Limits& limits) {
    workbench.document().edit(label,
                              [&](Project& project) { project.settings.safety.limits = limits; });
}

void askToLoadLimits(Workbench& workbench) {
    askAndOpen(workbench, "Load Limits", limitsFilter, [&](const QString& path) {
        replaceLimits(workbench, "Load Limits", loadLimits(toPath(path)));
    });
}

void askToSaveLimits(Workbench& workbench) {
    askAndSave(workbench, "Save Limits", "limits", limitsFilter,
               [&](const QString& path) { saveLimits(limitsOf(workbench), toPath(path)); });
}

} // namespace

void addLimitControls(Workbench& workbench) {
    QMenu* menu = workbench.menu(MenuId::Analyse);
    QAction* load = addMenuAction(menu,
                                  {.name = "loadLimits",
                                   .text = "Load &Limits…",
                                   .help = "Replace the limit curves and rules from a JSON file."},
                                  [&workbench] { askToLoadLimits(workbench); });
    QAction* save = addMenuAction(menu,
                                  {.name = "saveLimits",
                                   .text = "S&ave Limits…",
                                   .help = "Write the limits in force as a JSON file to change."},
                                  [&workbench] { askToSaveLimits(workbench); });
    QAction* restore =
        addMenuAction(menu,
                      {.name = "restoreLimits",
                       .text = "Use &Built-in Limits",
                       .help = "Drop the loaded limits."},
                      [&workbench] { replaceLimits(workbench, "Use Built-in Limits", {}); });
    load->setIconText("Load…");
    save->setIconText("Save…");
    restore->setIconText("Built-in");

    auto* controls = new QWidget;
    QLabel* name = plainLabel();
    name->setObjectName("limitsName");
    name->setWordWrap(true);
    name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* buttons = new QHBoxLayout;
    for (QAction* action : {load, save, restore}) {
        buttons->addWidget(buttonFor(action));
    }
    buttons->addStretch(1);
    auto* layout = new QVBoxLayout(controls);
    layout->setContentsMargins({});
    layout->addWidget(name);
    layout->addLayout(buttons);
    layout->addWidget(hintLabel(toQString(designAidNotice)));
    workbench.addToPanel(Panel::Checks, controls);

    const auto showLimits = [&workbench, name, restore] {
        name->setText("Limits: " + toQString(limitsOf(workbench).name));
        restore->setEnabled(limitsOf(workbench) != Limits{});
    };
    QObject::connect(&workbench.document(), &Document::projectChanged, name, showLimits);
    showLimits();
}

} // namespace camelback
