#include "ui/site/install.h"

#include "render/viewport.h"
#include "ui/site/site_overlay.h"
#include "ui/site/site_plan.h"
#include "ui/widgets/actions.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QDockWidget>
#include <QList>
#include <QMainWindow>
#include <QMenu>
#include <QTabBar>
#include <QToolButton>

#include <optional>
#include <utility>

namespace camelback {
namespace {

/// Gives the plan most of the window's height, until another dock takes its place.
class RoomToDraw : public QObject {
public:
    explicit RoomToDraw(QDockWidget* dock) : QObject(dock), m_dock(dock) {
        // Queued, since Qt announces this in the middle of laying the docks out.
        connect(
            dock, &QDockWidget::visibilityChanged, this,
            [this](bool visible) {
                if (!visible && m_heightBefore) {
                    setHeight(*std::exchange(m_heightBefore, std::nullopt));
                }
            },
            Qt::QueuedConnection);
    }

    void make() {
        constexpr double drawingShare = 0.6;
        bringForward(m_dock);
        m_heightBefore = m_heightBefore.value_or(height());
        setHeight(std::max(height(), qRound(drawingShare * mainWindow().height())));
    }

private:
    QMainWindow& mainWindow() const { return *qobject_cast<QMainWindow*>(m_dock->parentWidget()); }

    /// Of the dock with its row of tabs, which is what `resizeDocks` sets.
    int height() const {
        const auto* tabs = mainWindow().findChild<QTabBar*>({}, Qt::FindDirectChildrenOnly);
        const bool hasTab = !mainWindow().tabifiedDockWidgets(m_dock).isEmpty();
        return m_dock->height() + (hasTab ? tabs->sizeHint().height() : 0);
    }

    void setHeight(int height) const {
        const QList<QDockWidget*> tabs = mainWindow().tabifiedDockWidgets(m_dock) << m_dock;
        mainWindow().resizeDocks(tabs, QList<int>(tabs.size(), height), Qt::Vertical);
    }

    QDockWidget* m_dock;
    std::optional<int> m_heightBefore;
};

void installSiteOverlay(Workbench& workbench) {
    auto* owner = new QObject(&workbench);
    QAction* shown = addMenuSwitch(workbench.menu(MenuId::View),
                                   {.name = "showBoundary",
                                    .text = "Site &Boundary",
                                    .help = "Show the boundary, keep-out areas and guide line."},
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
                      [room = new RoomToDraw(dock)] { room->make(); });
    workbench.addToPanel(Panel::Site, buttonFor(open));
    installSiteOverlay(workbench);
}

} // namespace camelback
