#include "ui/compare/install.h"

#include "core/project/project.h"
#include "ui/compare/compare_panel.h"
#include "ui/compare/survey_kit_export.h"
#include "ui/widgets/actions.h"
#include "ui/workbench/bundled_rides.h"
#include "ui/workbench/workbench.h"

#include <QDockWidget>
#include <QMenu>

namespace camelback {
namespace {

void offerSurveyTracks(Workbench& workbench, ComparePanel& panel) {
    QMenu* menu = workbench.menu(MenuId::SurveyTracks);
    menu->addSeparator();
    QAction* all = addMenuAction(menu,
                                 {.name = "compareSurveyTracks",
                                  .text = "Compare &All Survey Tracks",
                                  .help = "Load every survey track into the Compare dock."},
                                 [&panel] { panel.addFiles(bundledRides(RideShelf::Survey)); });
    panel.addMenu()->addAction(all);
}

} // namespace

void installCompare(Workbench& workbench) {
    auto* panel = new ComparePanel(workbench);
    QDockWidget* dock = workbench.addDock({"Compare", DockPlace::Bottom, DockStart::Closed}, panel);
    QObject::connect(panel, &ComparePanel::ridesAdded, dock, [dock] { bringForward(dock); });
    QObject::connect(&workbench, &Workbench::compareRequested, panel, [panel](const Project& ride) {
        panel->addProject(ride, QString("Seed %1").arg(ride.settings.layout.seed));
    });

    workbench.menu(MenuId::Analyse)->addSeparator();
    workbench.menu(MenuId::Analyse)->addMenu(panel->addMenu());
    offerSurveyTracks(workbench, *panel);
    installSurveyKitExport(workbench, panel->model());
}

} // namespace camelback
