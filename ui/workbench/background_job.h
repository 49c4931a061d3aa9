#pragma once

#include "ui/workbench/work.h"

#include <QObject>

#include <atomic>
#include <thread>

namespace camelback {

/// Runs one piece of work at a time off the UI thread, the newest request winning. Destroying it
/// cancels the work and waits for it to stop.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    explicit BackgroundJob(QObject* parent = nullptr);

    /// Work under way is cancelled, and `work` starts as soon as that has stopped.
    void start(BackgroundWork work);
    /// Neither the completion nor the failure of cancelled work is delivered.
    void cancel();
    bool isRunning() const { return m_thread.joinable(); }
    /// The share of the work done, from 0 to 1.
    double progress() const { return m_progress; }

signals:
    /// The work or its completion threw.
    void failed(const QString& message);
    /// The job has fallen idle, however its work ended.
    void finished();
    /// Sent from the worker thread.
    void workReturned(QPrivateSignal);

private:
    void run(const BackgroundWork& work, const std::stop_token& stop);
    void deliver();

    BackgroundWork m_waiting;
    Completion m_completion;
    std::atomic<double> m_progress = 0.0;
    /// Unlike a pooled thread's, its start and end are visible to the thread sanitizer. It comes
    /// last, to be joined before the other members go.
    std::jthread m_thread;
};

} // namespace camelback
