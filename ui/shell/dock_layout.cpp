#include "ui/shell/dock_layout.h"

#include "ui/widgets/actions.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QSettings>
#include <QTabBar>

namespace camelback {
namespace {

constexpr auto dockStateKey = "window/docks";
constexpr auto docksLockedKey = "window/docksLocked";
/// Side docks are this many characters wide, and the bottom ones this share of the window high.
constexpr int sideDockCharacters = 42;
constexpr double bottomDockShare = 0.32;
/// The lower docks on the right are this share of the window high.
constexpr double lowerRightShare = 0.3;
/// Raised when the default layout changes, so that an older one is not brought back.
constexpr int dockStateVersion = 2;
constexpr int gapBelowTabs = 4;

Qt::DockWidgetArea dockAreaOf(DockPlace place) {
    if (place == DockPlace::Bottom) {
        return Qt::BottomDockWidgetArea;
    }
    return place == DockPlace::Left ? Qt::LeftDockWidgetArea : Qt::RightDockWidgetArea;
}

void showTitleBar(QDockWidget& dock, bool shown) {
    QWidget* blank = dock.titleBarWidget();
    if (shown && blank != nullptr) {
        dock.setTitleBarWidget(nullptr);
        delete blank;
    } else if (!shown && blank == nullptr) {
        blank = new QWidget(&dock);
        (new QVBoxLayout(blank))->setContentsMargins(0, gapBelowTabs, 0, 0);
        dock.setTitleBarWidget(blank);
    }
}

} // namespace

DockLayout::DockLayout(QMainWindow& window) : m_window(window) {
    window.setDockOptions(QMainWindow::AllowTabbedDocks | QMainWindow::AllowNestedDocks);
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    m_titleUpdate.setSingleShot(true);
    connect(&m_titleUpdate, &QTimer::timeout, this, &DockLayout::updateTitleBars);
}

QDockWidget* DockLayout::add(const DockInfo& info, QWidget* content) {
    auto* dock = new QDockWidget(info.title, &m_window);
    dock->setObjectName(content->objectName() + "Dock");
    dock->setWidget(content);
    m_entries.insert(info.start == DockStart::InFront ? m_entries.begin() : m_entries.end(),
                     {dock, info});
    // Deferred, since Qt announces these in the middle of laying the docks out.
    connect(dock, &QDockWidget::visibilityChanged, this, [this] { m_titleUpdate.start(); });
    connect(dock, &QDockWidget::topLevelChanged, this, [this] { m_titleUpdate.start(); });
    return dock;
}

void DockLayout::finish(QMenu* menu) {
    std::ranges::stable_sort(m_entries, {}, [](const Entry& entry) { return entry.info.place; });
    fillMenu(menu);
    for (const DockPlace place :
         {DockPlace::Left, DockPlace::Right, DockPlace::BelowRight, DockPlace::Bottom}) {
        arrange(place);
    }
    m_firstState = m_window.saveState(dockStateVersion);
    m_window.restoreState(QSettings().value(dockStateKey).toByteArray(), dockStateVersion);
    updateTitleBars();
}

void DockLayout::remember() const {
    QSettings settings;
    settings.setValue(dockStateKey, m_window.saveState(dockStateVersion));
    settings.setValue(docksLockedKey, m_locked->isChecked());
}

void DockLayout::deleteDocks() {
    while (!m_entries.empty()) {
        delete m_entries.back().dock;
        m_entries.pop_back();
    }
}

void DockLayout::fillMenu(QMenu* menu) {
    for (const Entry& entry : m_entries) {
        QAction* toggle = entry.dock->toggleViewAction();
        menu->addAction(toggle);
        connect(toggle, &QAction::triggered, entry.dock, &QWidget::raise);
    }
    menu->addSeparator();
    m_locked = addMenuSwitch(menu,
                             {.name = "lockDocks",
                              .text = "&Lock Tabs",
                              .help = "Unlock to give each tab a title bar, to move it by."},
                             QSettings().value(docksLockedKey, true).toBool(),
                             [this](bool /*locked*/) { updateTitleBars(); });
    addMenuAction(menu,
                  {.name = "resetLayout",
                   .text = "&Reset Layout",
                   .help = "Put every dock back where it started."},
                  [this] { reset(); });
}

void DockLayout::reset() {
    // Qt 6.8 may crash if docks are taken out and put back soon after a state was restored.
    m_window.restoreState(m_firstState, dockStateVersion);
}

void DockLayout::arrange(DockPlace place) {
    QDockWidget* previous = nullptr;
    QList<QDockWidget*> open;
    for (const Entry& entry : m_entries) {
        if (entry.info.place != place) {
            continue;
        }
        m_window.addDockWidget(dockAreaOf(place), entry.dock);
        if (previous != nullptr) {
            m_window.tabifyDockWidget(previous, entry.dock);
        }
        previous = entry.dock;
        const bool startsOpen = entry.info.start != DockStart::Closed;
        entry.dock->setVisible(startsOpen);
        if (startsOpen) {
            open << entry.dock;
        }
    }
    if (open.isEmpty()) {
        return;
    }
    open.front()->raise();
    const auto resize = [&](double size, Qt::Orientation orientation) {
        m_window.resizeDocks(open, QList<int>(open.size(), qRound(size)), orientation);
    };
    if (place != DockPlace::Bottom) {
        resize(sideDockCharacters * m_window.fontMetrics().horizontalAdvance('x'), Qt::Horizontal);
    }
    if (place != DockPlace::Left) {
        const double sideShare =
            place == DockPlace::Right ? 1.0 - lowerRightShare : lowerRightShare;
        resize((place == DockPlace::Bottom ? bottomDockShare : sideShare) * m_window.height(),
               Qt::Vertical);
    }
}

void DockLayout::updateTitleBars() {
    // Qt makes tab bars as it needs them, each with a base line that the flat tabs do without.
    for (QTabBar* tabs : m_window.findChildren<QTabBar*>(Qt::FindDirectChildrenOnly)) {
        tabs->setDrawBase(false);
    }
    for (const Entry& entry : m_entries) {
        const bool hasTab =
            !entry.dock->isFloating() &&
            !std::ranges::all_of(m_window.tabifiedDockWidgets(entry.dock), &QWidget::isHidden);
        showTitleBar(*entry.dock, !hasTab || !m_locked->isChecked());
    }
}

} // namespace camelback
