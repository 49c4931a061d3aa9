#include "ui/operations/install.h"

#include "ui/operations/operations_panel.h"
#include "ui/widgets/actions.h"
#include "ui/workbench/workbench.h"

#include <QAction>
#include <QDockWidget>

namespace camelback {

void installOperations(Workbench& workbench) {
    QMenu* menu = workbench.menu(MenuId::Ride);
    QAction* run = addMenuSwitch(menu,
                                 {.name = "runTrains",
                                  .text = "Run &All Trains",
                                  .icon = "play",
                                  .help = "Run every train under the block controller."},
                                 false);
    QDockWidget* dock =
        workbench.addDock({"Operations", DockPlace::Bottom}, new OperationsPanel(workbench, run));
    QObject::connect(run, &QAction::triggered, dock, [dock] { bringForward(dock); });
}

} // namespace camelback
