#include "ui/site/install.h"

#include "render/viewport.h"
#include "ui/site/site_overlay.h"
#include "ui/site/site_plan.h"
#include "ui/widgets/actions.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QToolButton>

namespace camelback {
namespace {

/// Brings the plan forward, and gives it most of the window's height.
void makeRoomToDraw(QDockWidget* dock) {
    constexpr double drawingShare = 0.6;
    bringForward(dock);
    auto* window = qobject_cast<QMainWindow*>(dock->parentWidget());
    const int height = std::max(dock->height(), qRound(drawingShare * window->height()));
    window->resizeDocks({dock}, {height}, Qt::Vertical);
}

void installSiteOverlay(Workbench& workbench) {
    auto* owner = new QObject(&workbench);
    QAction* shown = addMenuSwitch(workbench.menu(MenuId::View),
                                   {.name = "showBoundary",
                                    .text = "Site &Boundary",
                                    .help = "Show the boundary and the keep-out areas."},
                                   true);
    const auto refresh = [&workbench, owner, shown] {
        const Site& site = workbench.document().derived().site;
        workbench.viewport().setOverlay(owner, shown->isChecked() ? siteOverlay(site) : Overlay());
    };
    QObject::connect(shown, &QAction::toggled, owner, refresh);
    QObject::connect(&workbench.document(), &Document::rideDerived, owner, refresh);
}

} // namespace

void installSite(Workbench& workbench) {
    QDockWidget* dock =
        workbench.addDock({"Site Plan", DockPlace::Bottom}, new SitePlan(workbench));
    QAction* open =
        addMenuAction(workbench.menu(MenuId::Generate),
                      {.name = "drawSite",
                       .text = "Draw the S&ite",
                       .icon = "site-outline",
                       .help = "Draw the boundary and keep-out areas, and place the station."},
                      [dock] { makeRoomToDraw(dock); });
    workbench.addToPanel(Panel::Site, buttonFor(open));
    installSiteOverlay(workbench);
}

} // namespace camelback
