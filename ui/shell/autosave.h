#pragma once

#include "ui/shell/earlier_states.h"
#include "ui/workbench/background_job.h"

#include <QLockFile>
#include <QTimer>

class QFileInfo;

namespace camelback {

class Workbench;

/// Keeps a copy of unsaved work, and offers back the copies of windows that never closed. A lock
/// beside each copy tells those from the copies of windows that are still open.
class Autosave : public QObject {
public:
    explicit Autosave(Workbench& workbench);

    static QString folder();

    /// Returns whether a project was recovered.
    bool offerRecovery();
    /// For a window that closes with the designer's consent: no copy is left, or made again.
    void retire();

private:
    bool offer(const QFileInfo& copy);
    void recover(const QString& stem);
    void update();

    Workbench& m_workbench;
    QString m_stem; ///< The path of this window's files, without their suffixes.
    QLockFile m_lock;
    EarlierStates m_earlier;
    QTimer m_delay;
    bool m_warned = false;
    std::unique_ptr<BackgroundJob> m_writer;
};

} // namespace camelback
