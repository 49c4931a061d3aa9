#include "ui/site/install.h"

#include "render/viewport.h"
#include "ui/shell/document.h"
#include "ui/shell/workbench.h"
#include "ui/site/site_overlay.h"
#include "ui/site/site_plan.h"
#include "ui/widgets/actions.h"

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
    QAction* shown = addMenuAction(workbench.menu(MenuId::View),
                                   {.name = "showBoundary",
                                    .text = "Site &Boundary",
                                    .help = "Show the boundary and the keep-out areas."});
    shown->setCheckable(true);
    shown->setChecked(true);
    const auto refresh = [&workbench, owner, shown] {
        const Site& site = workbench.document().derived().site;
        workbench.viewport().setOverlay(owner, shown->isChecked() ? siteOverlay(site) : Overlay());
    };
    QObject::connect(shown, &QAction::toggled, owner, refresh);
    QObject::connect(&workbench.document(), &Document::derivedChanged, owner,
                     [refresh](Stage stage) {
                         if (stage == Stage::Ride) {
                             refresh();
                         }
                     });
}

} // namespace

void installSite(Workbench& workbench) {
    QDockWidget* dock = workbench.addDock("Site Plan", new SitePlan(workbench), DockPlace::Bottom);
    QAction* open = addMenuAction(workbench.menu(MenuId::Generate),
                                  {"drawSite",
                                   "Draw the S&ite",
                                   "site-outline",
                                   {},
                                   "Draw the boundary and keep-out areas, and place the station."},
                                  [dock] { makeRoomToDraw(dock); });
    workbench.addToPanel(Panel::Site, buttonFor(open));
    installSiteOverlay(workbench);
}

} // namespace camelback
