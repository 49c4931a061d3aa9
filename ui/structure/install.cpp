#include "ui/structure/install.h"

#include "ui/structure/catalogue_dialog.h"
#include "ui/structure/drawings_export.h"
#include "ui/structure/structure_panel.h"
#include "ui/structure/support_tool.h"
#include "ui/widgets/actions.h"
#include "ui/workbench/commands.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QDockWidget>
#include <QMenu>

namespace camelback {
namespace {

SupportActions addSupportActions(StructureSession& session) {
    QMenu* menu = session.workbench().menu(MenuId::Track)->addMenu("S&upports");
    return {
        .tool = addMenuAction(menu, {.name = "supportTool",
                                     .text = "&Edit Supports",
                                     .icon = "panel-structure",
                                     .help = "Click a support to pick it, and drag it along the "
                                             "track. Double-click the track to add one."}),
        .add =
            addMenuAction(menu,
                          {.name = "addSupport",
                           .text = "&Add",
                           .help = "Add a support in the middle of the span after the picked one."},
                          [&session] { session.addAfterSelected(); }),
        .lock = addMenuSwitch(
            menu,
            {.name = "lockSupport",
             .text = "&Lock",
             .help = "Keep the picked support at its place on the track, whatever else changes."},
            false, [&session](bool on) { session.setSelectedLocked(on); }),
        .remove = addMenuAction(menu,
                                {.name = "deleteSupport",
                                 .text = "&Delete",
                                 .help = "Take the picked support away. No other takes its place."},
                                [&session] { session.removeSelected(); }),
        .reset = addMenuAction(menu,
                               {.name = "resetSupports",
                                .text = "&Reset All",
                                .help = "Forget every moved, added, deleted and locked support."},
                               [&session] { session.resetSupports(); })};
}

} // namespace

void installStructure(Workbench& workbench) {
    auto* session = new StructureSession(workbench);
    const SupportActions actions = addSupportActions(*session);
    new SupportTool(*session, actions.tool);
    QAction* drawings = addMenuAction(
        workbench.menu(MenuId::Export),
        {.name = "exportDrawings",
         .text = "&Drawings…",
         .help = "Export plans, the profile, each support and each piece of track as one PDF."},
        [&workbench] { askToSaveDrawings(workbench); });
    enableWithTrack(workbench.document(), {actions.tool, drawings});

    auto* panel = new StructurePanel(*session, actions, drawings);
    QDockWidget* dock = workbench.addDock({"Structure", DockPlace::Bottom}, panel);
    QObject::connect(dock, &QDockWidget::visibilityChanged, panel, &StructurePanel::setInSight);
    QObject::connect(actions.tool, &QAction::toggled, dock, [dock](bool on) {
        if (on) {
            bringForward(dock);
        }
    });
    workbench.addToPanel(Panel::Structure, newCatalogueButton(workbench));
}

} // namespace camelback
