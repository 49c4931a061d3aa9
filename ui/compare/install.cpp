#include "ui/compare/install.h"

#include "core/project/project.h"
#include "ui/compare/compare_panel.h"
#include "ui/shell/bundled_rides.h"
#include "ui/shell/workbench.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"

#include <QDockWidget>
#include <QMenu>

namespace camelback {
namespace {

void openSurveyTrack(Workbench& workbench, const QString& path) {
    workbench.attempt("Cannot Open the Survey Track", [&] {
        const Project project = bundledProject(path);
        if (workbench.openUntitled(project)) {
            workbench.showStatus(toQString(project.notes).simplified());
        }
    });
}

void addSurveyTracks(Workbench& workbench, ComparePanel& panel) {
    const QStringList paths = bundledRides("survey");
    QMenu* file = workbench.menu(MenuId::File);
    auto* menu = new QMenu("Sur&vey Tracks", file);
    menu->setObjectName("surveyTracks");
    // Beside the other ways of opening a ride, which end at the first separator.
    const QList<QAction*> entries = file->actions();
    file->insertMenu(
        entries.value(std::ranges::find_if(entries, &QAction::isSeparator) - entries.begin()),
        menu);

    for (const QString& path : paths) {
        const QString name = rideNameOfFile(path);
        addMenuAction(menu, {"survey." + name, plainMenuText(captionOf(name.toStdString()))},
                      [&workbench, path] { openSurveyTrack(workbench, path); });
    }
    menu->addSeparator();
    QAction* all = addMenuAction(menu,
                                 {.name = "compareSurveyTracks",
                                  .text = "Compare &All Survey Tracks",
                                  .help = "Load every survey track into the Compare dock."},
                                 [&panel, paths] { panel.addFiles(paths); });
    panel.addMenu()->addAction(all);
}

} // namespace

void installCompare(Workbench& workbench) {
    auto* panel = new ComparePanel(workbench);
    QDockWidget* dock = workbench.addDock("Compare", panel, DockPlace::Bottom);
    dock->hide();
    QObject::connect(panel, &ComparePanel::ridesAdded, dock, [dock] { bringForward(dock); });
    QObject::connect(&workbench, &Workbench::compareRequested, panel, [panel](const Project& ride) {
        panel->addProject(ride, QString("Seed %1").arg(ride.settings.layout.seed));
    });

    workbench.menu(MenuId::Analyse)->addSeparator();
    workbench.menu(MenuId::Analyse)->addMenu(panel->addMenu());
    addSurveyTracks(workbench, *panel);
}

} // namespace camelback
