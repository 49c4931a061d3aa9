#include "ui/shell/autosave.h"

#include "core/io/files.h"
#include "core/io/project_file.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QDateTime>
#include <QDir>
#include <QMessageBox>
#include <QPushButton>
#include <QStandardPaths>
#include <QUndoStack>
#include <QUuid>

namespace camelback {
namespace {

/// The most work that a crash can lose.
constexpr std::chrono::milliseconds autosaveDelay{1500};
constexpr std::size_t longestNote = 1'000'000;

/// What is known of a copy without reading it.
struct CopyNote {
    QString filePath;
    QString name;
};

QString copyPathOf(const QString& stem) {
    return stem + toQString(projectSuffix);
}

QString notePathOf(const QString& stem) {
    return stem + ".txt";
}

QString lockPathOf(const QString& stem) {
    return stem + ".lock";
}

void writeCopy(const QString& stem, const Project& project, const CopyNote& note) {
    const QString lines = note.name.simplified() + '\n' + note.filePath;
    writeFileAtomically(toPath(notePathOf(stem)), lines.toStdString());
    saveProject(project, toPath(copyPathOf(stem)));
}

CopyNote readNote(const QString& stem) {
    if (!QFile::exists(notePathOf(stem))) {
        return {.name = "Untitled"};
    }
    const QString lines = toQString(readFile(toPath(notePathOf(stem)), longestNote));
    return {.filePath = lines.section('\n', 1), .name = lines.section('\n', 0, 0)};
}

void removeCopy(const QString& stem) {
    QFile::remove(copyPathOf(stem));
    QFile::remove(notePathOf(stem));
    writeEarlierStates(stem, {});
}

} // namespace

Autosave::Autosave(Workbench& workbench)
    : QObject(&workbench), m_workbench(workbench),
      m_stem(folder() + '/' + QUuid::createUuid().toString(QUuid::Id128)),
      m_lock(lockPathOf(m_stem)), m_earlier(workbench),
      m_writer(std::make_unique<BackgroundJob>()) {
    QDir().mkpath(folder());
    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &Autosave::update);
    const Document& document = workbench.document();
    connect(&document, &Document::projectChanged, this, [this] {
        if (!m_delay.isActive()) {
            m_delay.start(autosaveDelay);
        }
    });
    connect(&document, &Document::fileStateChanged, this, &Autosave::update);
    connect(m_writer.get(), &BackgroundJob::failed, this, [this](const QString& message) {
        if (!std::exchange(m_warned, true)) {
            m_workbench.showError("Unsaved work is not being backed up", message);
        }
    });
}

QString Autosave::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/autosave";
}

void Autosave::update() {
    if (!m_writer) {
        return;
    }
    const Document& document = m_workbench.document();
    if (document.isModified() && !m_lock.isLocked()) {
        m_lock.tryLock();
    }
    // Removing goes through the same job as writing, so that neither can overtake the other.
    m_writer->start([stem = m_stem, modified = document.isModified(), project = document.project(),
                     earlier = m_earlier.all(),
                     note = CopyNote{document.filePath(), document.displayName()}](
                        const Progress& /*progress*/) {
        if (modified) {
            writeEarlierStates(stem, earlier);
            writeCopy(stem, project, note);
        } else {
            removeCopy(stem);
        }
        return nullptr;
    });
}

void Autosave::retire() {
    m_writer.reset();
    removeCopy(m_stem);
}

bool Autosave::offerRecovery() {
    const QFileInfoList newestFirst =
        QDir(folder()).entryInfoList({copyPathOf("*")}, QDir::Files, QDir::Time);
    return std::ranges::any_of(newestFirst, [this](const QFileInfo& copy) {
        bool recovered = false;
        m_workbench.attempt("The work could not be recovered", [&] { recovered = offer(copy); });
        return recovered;
    });
}

bool Autosave::offer(const QFileInfo& copy) {
    const QString stem = copy.dir().filePath(rideNameOfFile(copy.filePath()));
    QLockFile lock(lockPathOf(stem));
    // However old it is, a lock counts for as long as its process lives.
    lock.setStaleLockTime(0);
    if (!lock.tryLock()) {
        return false;
    }
    QMessageBox question(QMessageBox::Question, "Recover Unsaved Work", {},
                         QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel,
                         m_workbench.window());
    question.setTextFormat(Qt::PlainText);
    question.setText(QString("Camelback stopped with unsaved changes to “%1”, made on %2.")
                         .arg(readNote(stem).name,
                              QLocale().toString(copy.lastModified(), QLocale::ShortFormat)));
    question.button(QMessageBox::Open)->setText("&Recover");
    question.button(QMessageBox::Discard)->setText("&Discard");
    question.button(QMessageBox::Cancel)->setText("Ask &Next Time");
    question.setDefaultButton(QMessageBox::Open);
    const int answer = question.exec();
    if (answer == QMessageBox::Open) {
        recover(stem);
    }
    if (answer != QMessageBox::Cancel) {
        removeCopy(stem);
    }
    return answer == QMessageBox::Open;
}

void Autosave::recover(const QString& stem) {
    const CopyNote note = readNote(stem);
    const Project project = loadProject(toPath(copyPathOf(stem)));
    // The old copy goes only once this window has its own, which `reset` must not remove.
    m_lock.tryLock();
    writeCopy(m_stem, project, note);
    QStringList faults;
    std::vector<Project> states = readEarlierStates(stem, faults);
    states.push_back(project);
    Document& document = m_workbench.document();
    document.reset(states.front(), note.filePath, Document::Saved::No);
    for (std::size_t index = 1; index < states.size(); ++index) {
        m_earlier.keep(states[index - 1], hasHandWork(states[index - 1]));
        document.edit("Recovered Changes", [&](Project& recovered) { recovered = states[index]; });
    }
    update();
    m_workbench.showStatus(
        "Recovered “" + note.name + "”. It is not saved yet." +
        (document.history().canUndo() ? " Undo goes back to its earlier states." : ""));
    if (!faults.isEmpty()) {
        m_workbench.showError("Some earlier states could not be recovered", faults.join('\n'));
    }
}

} // namespace camelback
