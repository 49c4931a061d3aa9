#include "ui/generator/install.h"

#include "ui/generator/gallery.h"
#include "ui/generator/generation.h"
#include "ui/generator/outdated_notice.h"
#include "ui/generator/preset_picker.h"
#include "ui/generator/refusal_banner.h"
#include "ui/generator/score_dock.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/commands.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QMenu>
#include <QPushButton>
#include <QRandomGenerator>
#include <QToolBar>
#include <QToolButton>

namespace camelback {
namespace {

/// New seeds stay short enough to note down.
constexpr int seedsToDrawFrom = 99'999;

int presentSeed(Workbench& workbench) {
    return workbench.document().project().settings.layout.seed;
}

int seedOtherThan(int seed) {
    const int drawn = QRandomGenerator::global()->bounded(1, seedsToDrawFrom);
    return drawn < seed ? drawn : drawn + 1;
}

QWidget* primaryButtonFor(QAction* action) {
    auto* button = new QPushButton(action->iconText());
    button->setObjectName(action->objectName() + "Button");
    setRole(button, WidgetRole::Primary);
    button->setToolTip(action->toolTip());
    button->setFocusPolicy(Qt::NoFocus);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

/// Returns the command that fills it.
QAction* installGallery(Workbench& workbench) {
    auto* gallery = new Gallery(workbench);
    QDockWidget* dock = workbench.addDock({"Gallery", DockPlace::Bottom}, gallery);
    return addMenuAction(workbench.menu(MenuId::Generate),
                         {"fillGallery", "Ga&llery", "gallery", QKeySequence(Qt::Key_F7),
                          "Generate a dozen seeds to choose from."},
                         [gallery, dock] {
                             bringForward(dock);
                             gallery->generateDozen();
                         });
}

QAction* addTuningSwitch(Workbench& workbench) {
    Document& document = workbench.document();
    QAction* action = addMenuSwitch(workbench.menu(MenuId::Generate),
                                    {"liveTuning",
                                     "Live &Tuning",
                                     "edit-tune",
                                     {},
                                     "Bend the open ride as Layout and Preferences sliders move."},
                                    false, [&workbench](bool on) { switchTuning(workbench, on); });
    const auto refresh = [&document, action] {
        action->setChecked(document.project().shapedBy.has_value());
    };
    QObject::connect(&document, &Document::projectChanged, action, refresh);
    enableWithTrack(document, {action});
    return action;
}

} // namespace

void installGenerator(Workbench& workbench) {
    QMenu* menu = workbench.menu(MenuId::Generate);
    QAction* generate = addMenuAction(
        menu,
        {"generate", "&Generate", "generate", QKeySequence(Qt::Key_F5),
         "Grow a layout from the present seed and settings."},
        [&workbench] { startGenerating(workbench, "Generate", presentSeed(workbench)); });
    QAction* newSeed = addMenuAction(menu,
                                     {"newSeed", "&New Seed", "dice", QKeySequence(Qt::Key_F6),
                                      "Grow another layout from the same settings."},
                                     [&workbench] {
                                         startGenerating(workbench, "New Seed",
                                                         seedOtherThan(presentSeed(workbench)));
                                     });
    QAction* gallery = installGallery(workbench);
    QAction* tuning = addTuningSwitch(workbench);
    cancelOutdatedGenerating(workbench);
    workbench.addBanner(new RefusalBanner(workbench));

    auto* picker = new PresetPicker(workbench);
    menu->addSeparator();
    addMenuAction(menu, {"savePreset", "&Save Preset…"}, [picker] { picker->savePreset(); });
    addMenuAction(menu, {"deletePreset", "&Delete Preset…"}, [picker] { picker->deletePreset(); });

    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins(4, 0, 0, 0);
    row->addWidget(picker);
    row->addWidget(primaryButtonFor(generate));
    row->addWidget(buttonFor(newSeed));
    row->addWidget(buttonFor(gallery));
    row->addWidget(buttonFor(tuning));
    workbench.toolBar()->addSeparator();
    workbench.toolBar()->addWidget(controls);
    installOutdatedNotice(workbench, generate);

    menu->addSeparator();
    installScoreDock(workbench);
}

} // namespace camelback
