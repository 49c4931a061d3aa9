#include "ui/shell/main_window.h"

#include "render/viewport.h"
#include "ui/generator/install.h"
#include "ui/panels/parameter_panels.h"
#include "ui/shell/autosave.h"
#include "ui/shell/display_menu.h"
#include "ui/shell/edit_menu.h"
#include "ui/shell/features.h"
#include "ui/shell/help_menu.h"
#include "ui/shell/log.h"
#include "ui/shell/project_files.h"
#include "ui/shell/task_bar.h"
#include "ui/shell/window_frame.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/element_selection.h"
#include "ui/workbench/live_tuning.h"
#include "ui/workbench/playback.h"
#include "ui/workbench/plot_editing.h"

#include <QDockWidget>
#include <QMenu>
#include <QSettings>
#include <QStatusBar>

namespace camelback {
namespace {

constexpr auto imperialKey = "view/imperial";
constexpr int statusMilliseconds = 12'000;

} // namespace

MainWindow::MainWindow()
    : m_log(std::make_unique<Log>()), m_document(std::make_unique<Document>()),
      m_playback(std::make_unique<Playback>()), m_tuning(std::make_unique<LiveTuning>(*this)),
      m_plotEditing(std::make_unique<PlotEditing>()),
      m_elementSelection(std::make_unique<ElementSelection>(*this)), m_viewport(Viewport::create()),
      m_frame(std::make_unique<WindowFrame>(m_viewport)),
      m_units(QSettings().value(imperialKey).toBool() ? UnitSystem::Imperial : UnitSystem::Metric),
      m_tasks(new TaskBar(*this)), m_files(new ProjectFiles(*this)),
      m_autosave(new Autosave(*this)), m_panels(new ParameterPanels(*this)),
      m_panelDock(addDock({"Parameters", DockPlace::Left, DockStart::InFront}, m_panels)) {
    m_frame->statusBar()->addPermanentWidget(m_tasks);
    followDocument();
    installEditMenu(*this);
    addMenuAction(menu(MenuId::Edit),
                  {"searchSettings", "&Find a Setting", "search", QKeySequence::Find}, [this] {
                      bringForward(m_panelDock);
                      m_panels->focusSearch();
                  });
    installFeatures(*this);
    installDisplayOptions(*this);
    installHelpMenu(*this);
    installLogDock(*this, *m_log);
    installClosing();
    m_frame->finishLayout();
    // Queued, so that the program that dropped them is not kept waiting on a dialog.
    connect(m_frame.get(), &WindowFrame::filesDropped, m_files, &ProjectFiles::openAll,
            Qt::QueuedConnection);
}

MainWindow::~MainWindow() {
    // Features go first, and hear nothing of what happens as the rest is taken down.
    m_tasks->cancelAll();
    m_frame->hide();
    m_document->blockSignals(true);
    m_plotEditing->blockSignals(true);
    m_viewport->setTool(nullptr);
    while (!children().isEmpty()) {
        delete children().back();
    }
    m_frame->docks().deleteDocks();
}

void MainWindow::installClosing() {
    QMenu* file = menu(MenuId::File);
    file->addSeparator();
    addMenuAction(file, {"quit", "&Quit", "", QKeySequence("Ctrl+Q")},
                  [this] { m_frame->close(); });
    m_frame->setCloseGuard([this] { return mayClose(); });
}

bool MainWindow::mayClose() {
    const std::optional<QString> task = m_tasks->taskWorthWaitingFor();
    const bool mayStopTasks =
        !task || confirm(window(), "Quit", "“" + *task + "” has not finished. Stop it and quit?");
    if (!mayStopTasks || !m_files->mayDiscard()) {
        return false;
    }
    m_tasks->cancelAll();
    m_autosave->retire();
    return true;
}

void MainWindow::followDocument() {
    const Document* document = m_document.get();
    connect(document, &Document::projectChanged, this, &MainWindow::showTitle);
    connect(document, &Document::fileStateChanged, this, &MainWindow::showTitle);
    connect(document, &Document::replaced, this, &Workbench::rideReplaced);
    connect(this, &Workbench::rideReplaced, this, [this] { m_playback->setTime(0.0); });
    connect(document, &Document::derivedChanged, this, [this] {
        const std::shared_ptr<const Ride>& ride = m_document->derived().ride;
        m_playback->setDuration(ride ? ride->duration() : 0.0);
    });
    connect(document, &Document::derivationFailed, this, [this](const QString& message) {
        if (m_document->inGesture()) {
            showStatus(message);
        } else {
            showError("The view could not be brought up to date", message);
        }
    });
    showTitle();
}

void MainWindow::showTitle() {
    // Qt reads "[*]" as the place for the modified mark, and a doubled one as itself.
    m_frame->setWindowTitle(m_document->displayName().simplified().replace("[*]", "[*][*]") +
                            "[*] — Camelback");
    m_frame->setWindowModified(m_document->isModified());
}

void MainWindow::start(const QStringList& files) {
    m_frame->show();
    const bool recovered = m_autosave->offerRecovery();
    if (!files.isEmpty()) {
        m_files->openAll(files);
    } else if (!recovered) {
        generateFirstRide();
    }
}

void MainWindow::openFile(const QString& path) {
    m_files->open(path);
}

void MainWindow::generateFirstRide() {
    if (m_document->project() == Project{}) {
        m_document->reset(startingProject());
    }
    generateOpeningRide(*this);
}

bool MainWindow::isSettled() const {
    return m_tasks->isIdle() && !m_tuning->isBusy() && m_document->isSettled();
}

QWidget* MainWindow::window() {
    return m_frame.get();
}

QMenu* MainWindow::menu(MenuId id) {
    return m_frame->menu(id);
}

QToolBar* MainWindow::toolBar() {
    return m_frame->toolBar();
}

QToolBar* MainWindow::toolStrip() {
    return m_frame->toolStrip();
}

QToolBar* MainWindow::transportBar() {
    return m_frame->transportBar();
}

void MainWindow::addBanner(QWidget* banner) {
    banner->hide();
    m_frame->addBanner(banner);
}

QDockWidget* MainWindow::addDock(const DockInfo& info, QWidget* content) {
    return m_frame->docks().add(info, content);
}

void MainWindow::addToPanel(Panel panel, QWidget* controls) {
    m_panels->addControls(panel, controls);
}

void MainWindow::showPanel(Panel panel) {
    m_panels->showPanel(panel);
    bringForward(m_panelDock);
}

void MainWindow::addFileOpener(std::function<bool(const QString& path)> open) {
    m_files->addOpener(std::move(open));
}

bool MainWindow::openUntitled(const Project& project) {
    return m_files->replaceWith(project);
}

void MainWindow::setUnits(UnitSystem units) {
    if (std::exchange(m_units, units) != units) {
        QSettings().setValue(imperialKey, units == UnitSystem::Imperial);
        emit unitsChanged();
    }
}

void MainWindow::runTask(const QString& title, TaskScope scope, BackgroundWork work) {
    m_tasks->run(title, scope, std::move(work));
}

void MainWindow::cancelTasks(const QString& title) {
    m_tasks->cancel(title);
}

void MainWindow::showStatus(const QString& message) {
    m_log->info(message);
    m_frame->statusBar()->showMessage(message, statusMilliseconds);
}

void MainWindow::showError(const QString& title, const QString& message) {
    m_log->error(title + ": " + message);
    // Never the child of a dialog that is open: that could close, and take the box with it unread.
    auto* box =
        new QMessageBox(QMessageBox::Warning, "Camelback", {}, QMessageBox::Ok, m_frame.get());
    box->setObjectName("errorBox");
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(title + ".\n\n" + sentenceOf(message));
    box->setWindowModality(Qt::ApplicationModal);
    box->show();
    emit errorShown(title, message);
}

} // namespace camelback
