#include "ui/shell/project_files.h"

#include "core/io/project_file.h"
#include "core/project/presets.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/bundled_rides.h"
#include "ui/workbench/commands.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QDir>
#include <QMenu>
#include <QSettings>
#include <QToolBar>

namespace camelback {
namespace {

constexpr auto recentFilesKey = "files/recent";
constexpr int mostRecentFiles = 10;

QStringList recentFiles() {
    return QSettings().value(recentFilesKey).toStringList();
}

void rememberRecent(const QString& path) {
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(recentFilesKey, paths.mid(0, mostRecentFiles));
}

} // namespace

Project startingProject() {
    return startedFrom({}, withPreset({}, Preset::Hyper));
}

ProjectFiles::ProjectFiles(Workbench& workbench) : QObject(&workbench), m_workbench(workbench) {
    QMenu* menu = workbench.menu(MenuId::File);
    addOpenActions(menu);
    QMenu* examples = menu->addMenu("E&xample Rides");
    examples->setObjectName("exampleRides");
    listBundled(examples, RideShelf::Examples);
    menu->addMenu(workbench.menu(MenuId::SurveyTracks));
    listBundled(workbench.menu(MenuId::SurveyTracks), RideShelf::Survey);
    menu->addSeparator();
    addSaveActions(menu);
    menu->addSeparator();
    menu->addMenu(workbench.menu(MenuId::Import));
    menu->addMenu(workbench.menu(MenuId::Export));
}

void ProjectFiles::addOpenActions(QMenu* menu) {
    QToolBar* bar = m_workbench.toolBar();
    bar->addAction(addMenuAction(
        menu, {"new", "&New", "new", QKeySequence::New, "Start an empty project."}, [this] {
            if (replaceWith(startingProject())) {
                m_workbench.showStatus("Generate a ride, draw one, or import a track.");
            }
        }));
    bar->addAction(
        addMenuAction(menu, {"open", "&Open…", "open", QKeySequence::Open, "Open a ride."}, [this] {
            askAndOpen(m_workbench, "Open", orAnyFile(projectFileFilter()),
                       [this](const QString& path) { open(path); });
        }));
    QMenu* recent = menu->addMenu("Open &Recent");
    recent->setObjectName("recentFiles");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecent(recent); });
}

void ProjectFiles::listBundled(QMenu* menu, RideShelf shelf) {
    for (const QString& path : bundledRides(shelf)) {
        const QString name = rideNameOfFile(path);
        addMenuAction(menu, {"ride." + name, plainMenuText(captionOf(name.toStdString()))},
                      [this, path] { openBundled(path); });
    }
}

void ProjectFiles::openBundled(const QString& path) {
    m_workbench.attempt("The ride could not be opened", [&] {
        const Project ride = bundledProject(path);
        if (replaceWith(ride)) {
            m_workbench.showStatus(toQString(ride.notes).simplified());
        }
    });
}

void ProjectFiles::addSaveActions(QMenu* menu) {
    m_workbench.toolBar()->addAction(addMenuAction(
        menu, {"save", "&Save", "save", QKeySequence::Save, "Save the ride and its settings."},
        [this] { save(); }));
    addMenuAction(menu, {"saveAs", "Save &As…", "", QKeySequence("Ctrl+Shift+S")},
                  [this] { saveAs(); });
}

void ProjectFiles::listRecent(QMenu* menu) {
    menu->clear();
    const QStringList paths = recentFiles();
    for (const QString& path : paths) {
        addMenuAction(menu,
                      {.text = plainMenuText(QFileInfo(path).fileName()),
                       .help = QDir::toNativeSeparators(path)},
                      [this, path] { openAll({path}); });
    }
    menu->addSeparator();
    addMenuAction(menu, {"clearRecent", "&Clear the List"}, [] {
        QSettings().remove(recentFilesKey);
    })->setEnabled(!paths.isEmpty());
}

void ProjectFiles::open(const QString& path) {
    if (!path.endsWith(toQString(projectSuffix), Qt::CaseInsensitive) &&
        std::ranges::any_of(m_openers, [&](const Opener& opener) { return opener(path); })) {
        return;
    }
    const QString absolute = QFileInfo(path).absoluteFilePath();
    Project project = loadProject(toPath(path));
    if (!mayDiscard()) {
        return;
    }
    if (absolute == m_workbench.document().filePath()) {
        // The designer may just have saved their changes over what was read.
        project = loadProject(toPath(path));
    }
    m_workbench.document().reset(std::move(project), absolute);
    rememberRecent(absolute);
    suggestSavingBeside(absolute);
    m_workbench.showStatus("Opened " + QDir::toNativeSeparators(absolute));
}

void ProjectFiles::openAll(const QStringList& paths) {
    for (const QString& path : paths) {
        m_workbench.attempt("The file could not be opened", [&] { open(path); });
    }
}

bool ProjectFiles::replaceWith(const Project& project) {
    if (!mayDiscard()) {
        return false;
    }
    // To look at one of the compared rides, or to start another, is not to end the comparison.
    Project untitled = project;
    untitled.compared = m_workbench.document().project().compared;
    m_workbench.document().reset(std::move(untitled));
    return true;
}

bool ProjectFiles::mayDiscard() {
    commitTyping();
    Document& document = m_workbench.document();
    document.commitGesture();
    if (!document.isModified()) {
        return true;
    }
    const QMessageBox::StandardButton answer =
        askQuestion(m_workbench.window(), "Unsaved Changes",
                    "Save the changes to “" + document.displayName() + "”?",
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool ProjectFiles::save() {
    const QString path = m_workbench.document().filePath();
    return path.isEmpty() ? saveAs() : saveTo(path);
}

bool ProjectFiles::saveAs() {
    const Document& document = m_workbench.document();
    const QString name = document.filePath().isEmpty() ? document.displayName()
                                                       : rideNameOfFile(document.filePath());
    QWidget* parent = m_workbench.window();
    QString path = askFileToSave(parent, "Save As", name, projectFileFilter());
    if (path.isEmpty()) {
        return false;
    }
    // The dialog takes the end of a name like "Draft 1.2" for a suffix, and adds none.
    if (!path.endsWith(".json", Qt::CaseInsensitive)) {
        path += toQString(projectSuffix);
        if (QFile::exists(path) && !confirm(parent, "Save As", "Replace " + path + "?")) {
            return false;
        }
    }
    suggestSavingBeside(path);
    return saveTo(path);
}

bool ProjectFiles::saveTo(const QString& path) {
    return m_workbench.attempt("The ride could not be saved", [&] {
        Document& document = m_workbench.document();
        document.commitGesture();
        saveProject(document.project(), toPath(path));
        document.markSaved(path);
        rememberRecent(path);
        m_workbench.showStatus("Saved " + QDir::toNativeSeparators(path));
    });
}

} // namespace camelback
