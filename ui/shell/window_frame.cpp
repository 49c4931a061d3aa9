#include "ui/shell/window_frame.h"

#include "render/viewport.h"
#include "ui/widgets/actions.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QGridLayout>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QToolBar>
#include <QWindow>

namespace camelback {
namespace {

constexpr auto geometryKey = "window/geometry";
constexpr auto dockStateKey = "window/docks";
constexpr QSize roomyWindow{1600, 960};
constexpr QSize smallestViewport{320, 200};
/// Side docks are this many characters wide, and the bottom ones this share of the window high.
constexpr int sideDockCharacters = 42;
constexpr double bottomDockShare = 0.3;

Qt::DockWidgetArea dockAreaOf(DockPlace place) {
    if (place == DockPlace::Bottom) {
        return Qt::BottomDockWidgetArea;
    }
    return place == DockPlace::Left ? Qt::LeftDockWidgetArea : Qt::RightDockWidgetArea;
}

QToolBar* fixedToolBar(const QString& name, Qt::Orientation orientation) {
    auto* bar = new QToolBar;
    bar->setObjectName(name);
    bar->setOrientation(orientation);
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->toggleViewAction()->setVisible(false);
    return bar;
}

QStringList localFilesIn(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

} // namespace

WindowFrame::WindowFrame(Viewport* viewport)
    : m_toolBar(fixedToolBar("mainToolBar", Qt::Horizontal)),
      m_toolStrip(fixedToolBar("toolStrip", Qt::Vertical)),
      m_transportBar(fixedToolBar("transportBar", Qt::Horizontal)) {
    setObjectName("mainWindow");
    setDockOptions(AllowTabbedDocks | AllowNestedDocks);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    addToolBar(m_toolBar);
    createMenus();
    createCentre(viewport);

    setAcceptDrops(true);
    installEventFilter(this);
    viewport->inputWindow()->installEventFilter(this);
}

void WindowFrame::createMenus() {
    m_menus = {{MenuId::File, menuBar()->addMenu("&File")},
               {MenuId::Edit, menuBar()->addMenu("&Edit")},
               {MenuId::Generate, menuBar()->addMenu("&Generate")},
               {MenuId::Track, menuBar()->addMenu("&Track")},
               {MenuId::View, menuBar()->addMenu("&View")},
               {MenuId::Ride, menuBar()->addMenu("&Ride")},
               {MenuId::Analyse, menuBar()->addMenu("&Analyse")},
               {MenuId::Help, menuBar()->addMenu("&Help")},
               {MenuId::Import, new QMenu("&Import", this)},
               {MenuId::Export, new QMenu("&Export", this)}};
}

void WindowFrame::createCentre(Viewport* viewport) {
    viewport->setMinimumSize(smallestViewport);
    auto* centre = new QWidget;
    auto* layout = new QGridLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_toolStrip, 0, 0);
    layout->addWidget(viewport, 0, 1);
    layout->addWidget(m_transportBar, 1, 0, 1, 2);
    layout->setRowStretch(0, 1);
    layout->setColumnStretch(1, 1);
    setCentralWidget(centre);
}

QDockWidget* WindowFrame::addDock(const QString& title, QWidget* content, DockPlace place) {
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(content->objectName() + "Dock");
    dock->setWidget(content);
    addDockWidget(dockAreaOf(place), dock);
    dock->show();
    m_docks.push_back({dock, place});
    return dock;
}

void WindowFrame::finishLayout() {
    for (DockEntry& entry : m_docks) {
        entry.startsOpen = !entry.dock->isHidden();
    }
    addDockMenu();
    const QSettings settings;
    if (!restoreGeometry(settings.value(geometryKey).toByteArray())) {
        resize(roomyWindow.boundedTo(screen()->availableSize()));
    }
    resetLayout();
    restoreState(settings.value(dockStateKey).toByteArray());
}

void WindowFrame::addDockMenu() {
    QMenu* view = menu(MenuId::View);
    view->addSeparator();
    QMenu* docks = view->addMenu("&Docks");
    for (const DockEntry& entry : m_docks) {
        QAction* toggle = entry.dock->toggleViewAction();
        docks->addAction(toggle);
        connect(toggle, &QAction::triggered, entry.dock, &QWidget::raise);
    }
    addMenuAction(view,
                  {.name = "resetLayout",
                   .text = "Reset &Layout",
                   .help = "Put every dock back where it started."},
                  [this] { resetLayout(); });
}

void WindowFrame::resetLayout() {
    for (const DockEntry& entry : m_docks) {
        entry.dock->setFloating(false);
        removeDockWidget(entry.dock);
    }
    for (const DockPlace place : {DockPlace::Left, DockPlace::Right, DockPlace::Bottom}) {
        arrange(place);
    }
}

void WindowFrame::arrange(DockPlace place) {
    QDockWidget* previous = nullptr;
    QList<QDockWidget*> open;
    for (const DockEntry& entry : m_docks) {
        if (entry.place != place) {
            continue;
        }
        addDockWidget(dockAreaOf(place), entry.dock);
        if (previous != nullptr) {
            tabifyDockWidget(previous, entry.dock);
        }
        previous = entry.dock;
        entry.dock->setVisible(entry.startsOpen);
        if (entry.startsOpen) {
            open << entry.dock;
        }
    }
    if (open.isEmpty()) {
        return;
    }
    open.front()->raise();
    const bool bottom = place == DockPlace::Bottom;
    const int size = bottom ? qRound(bottomDockShare * height())
                            : sideDockCharacters * fontMetrics().horizontalAdvance('x');
    resizeDocks(open, QList<int>(open.size(), size), bottom ? Qt::Vertical : Qt::Horizontal);
}

void WindowFrame::deleteDocks() {
    while (!m_docks.empty()) {
        delete m_docks.back().dock;
        m_docks.pop_back();
    }
}

void WindowFrame::closeEvent(QCloseEvent* event) {
    event->setAccepted(!m_mayClose || m_mayClose());
    if (event->isAccepted()) {
        QSettings settings;
        settings.setValue(geometryKey, saveGeometry());
        settings.setValue(dockStateKey, saveState());
    }
}

bool WindowFrame::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop) {
        return QMainWindow::eventFilter(watched, event);
    }
    auto* drop = static_cast<QDropEvent*>(event);
    const QStringList paths = localFilesIn(*drop->mimeData());
    if (paths.isEmpty()) {
        return false;
    }
    // Never the proposed action: after a move, the source would delete the file.
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    if (type == QEvent::Drop) {
        emit filesDropped(paths);
    }
    return true;
}

} // namespace camelback
