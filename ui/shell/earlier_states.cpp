#include "ui/shell/earlier_states.h"

#include "core/io/project_file.h"
#include "core/math/error.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QDir>
#include <QFileInfo>

namespace camelback {
namespace {

constexpr std::size_t mostEarlierStates = 12;
constexpr qint64 millisecondsBetweenStates = 60'000;

/// In the order of their numbers.
QStringList stateFilesOf(const QString& stem) {
    const QFileInfo info(stem);
    QStringList paths;
    for (const QFileInfo& file :
         info.dir().entryInfoList({info.fileName() + "-*.state"}, QDir::Files, QDir::Name)) {
        paths << file.filePath();
    }
    return paths;
}

} // namespace

EarlierStates::EarlierStates(Workbench& workbench)
    : m_document(workbench.document()), m_latest(m_document.project()) {
    m_sinceKept.start();
    connect(&m_document, &Document::projectChanged, this, &EarlierStates::noteChange);
    connect(&m_document, &Document::gestureEnded, this, &EarlierStates::noteChange);
    connect(&m_document, &Document::replaced, this, [this] {
        m_states.clear();
        m_latest = m_document.project();
        m_sinceKept.restart();
    });
    connect(&workbench, &Workbench::rideReplaced, this, [this] {
        if (hasHandWork(m_before) && m_before.track != m_latest.track) {
            keep(m_before, true);
        }
    });
}

void EarlierStates::noteChange() {
    // The steps of a drag are not states to go back to.
    if (m_document.inGesture()) {
        return;
    }
    m_before = std::exchange(m_latest, m_document.project());
    if (m_sinceKept.hasExpired(millisecondsBetweenStates)) {
        keep(m_before, false);
    }
}

void EarlierStates::keep(const Project& project, bool wasReplaced) {
    m_sinceKept.restart();
    if (!m_states.empty() && m_states.back().project == project) {
        m_states.pop_back();
    }
    m_states.push_back({++m_count, project, wasReplaced});
    if (m_states.size() > mostEarlierStates) {
        const auto routine = std::ranges::find(m_states, false, &State::wasReplaced);
        m_states.erase(routine == m_states.end() ? m_states.begin() : routine);
    }
}

void writeEarlierStates(const QString& stem, const std::deque<EarlierStates::State>& states) {
    constexpr int digits = 6;
    QStringList stale = stateFilesOf(stem);
    for (const EarlierStates::State& state : states) {
        const QString path =
            QString("%1-%2.state")
                .arg(stem, QString::number(state.number).rightJustified(digits, '0'));
        if (!stale.removeOne(path)) {
            saveProject(state.project, toPath(path));
        }
    }
    for (const QString& path : stale) {
        QFile::remove(path);
    }
}

std::vector<Project> readEarlierStates(const QString& stem, QStringList& faults) {
    std::vector<Project> states;
    for (const QString& path : stateFilesOf(stem)) {
        try {
            states.push_back(loadProject(toPath(path)));
        } catch (const Error& error) {
            faults << toQString(error.what());
        }
    }
    return states;
}

} // namespace camelback
