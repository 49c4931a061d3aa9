#include "ui/shell/window_frame.h"

#include "render/viewport.h"

#include <QAbstractButton>
#include <QApplication>
#include <QCloseEvent>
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
constexpr QSize roomyWindow{1600, 960};
constexpr QSize smallestViewport{320, 200};

QToolBar* fixedToolBar(const QString& name, Qt::Orientation orientation) {
    auto* bar = new QToolBar;
    bar->setObjectName(name);
    bar->setOrientation(orientation);
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->toggleViewAction()->setVisible(false);
    return bar;
}

/// A button that lay under a menu as that opened a dialog never hears that the pointer has left.
void forgetHover(const QWidget& window) {
    for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
        if (button->underMouse()) {
            button->setAttribute(Qt::WA_UnderMouse, false);
            button->update();
        }
    }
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
      m_transportBar(fixedToolBar("transportBar", Qt::Horizontal)), m_docks(*this) {
    setObjectName("mainWindow");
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
               {MenuId::SurveyTracks, new QMenu("Audience Sur&vey Tracks", this)},
               {MenuId::Import, new QMenu("&Import", this)},
               {MenuId::Export, new QMenu("&Export", this)}};
}

void WindowFrame::createCentre(Viewport* viewport) {
    viewport->setMinimumSize(smallestViewport);
    // Outside a main window's own areas, a tool bar that is squeezed would hide its last tools.
    m_toolStrip->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Minimum);
    auto* centre = new QWidget;
    auto* layout = new QGridLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_toolStrip, 0, 0);
    m_viewColumn = new QVBoxLayout;
    m_viewColumn->addWidget(viewport, 1);
    layout->addLayout(m_viewColumn, 0, 1);
    layout->addWidget(m_transportBar, 1, 0, 1, 2);
    layout->setRowStretch(0, 1);
    layout->setColumnStretch(1, 1);
    setCentralWidget(centre);
}

void WindowFrame::addBanner(QWidget* banner) {
    m_viewColumn->insertWidget(0, banner);
}

void WindowFrame::finishLayout() {
    if (!restoreGeometry(QSettings().value(geometryKey).toByteArray())) {
        const QSize room = screen()->availableSize();
        resize(roomyWindow.boundedTo(room));
        if (room.width() <= roomyWindow.width() || room.height() <= roomyWindow.height()) {
            setWindowState(Qt::WindowMaximized);
        }
    }
    m_docks.finish(menu(MenuId::View)->addMenu("&Docks"));
}

bool WindowFrame::event(QEvent* event) {
    if (event->type() == QEvent::WindowBlocked) {
        forgetHover(*this);
    }
    return QMainWindow::event(event);
}

void WindowFrame::closeEvent(QCloseEvent* event) {
    event->setAccepted(!m_mayClose || m_mayClose());
    if (event->isAccepted()) {
        QSettings().setValue(geometryKey, saveGeometry());
        m_docks.remember();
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
