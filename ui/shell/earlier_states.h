#pragma once

#include "core/project/project.h"

#include <QElapsedTimer>
#include <QObject>

#include <deque>

namespace camelback {

class Document;
class Workbench;

/// States that an unsaved project has been through, to recover besides its latest: hand work that
/// was replaced, and one a minute.
class EarlierStates : public QObject {
public:
    struct State {
        int number = 0; ///< Rises with each, and is never used again.
        Project project;
        bool wasReplaced = false;
    };

    explicit EarlierStates(Workbench& workbench);

    /// The oldest first.
    const std::deque<State>& all() const { return m_states; }
    void keep(const Project& project, bool wasReplaced);

private:
    void noteChange();

    const Document& m_document;
    Project m_latest;
    Project m_before; ///< As it was before the latest change.
    std::deque<State> m_states;
    int m_count = 0;
    QElapsedTimer m_sinceKept;
};

// Their files lie beside the latest copy, whose path without its suffix is `stem`.

/// Writes those that have no file yet, and removes all other files of states. Throws `Error`.
void writeEarlierStates(const QString& stem, const std::deque<EarlierStates::State>& states);
/// The oldest first. A file that cannot be read adds its error to `faults`.
std::vector<Project> readEarlierStates(const QString& stem, QStringList& faults);

} // namespace camelback
