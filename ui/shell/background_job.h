#pragma once

#include "core/math/progress.h"

#include <QObject>

#include <atomic>
#include <functional>
#include <thread>

namespace camelback {

/// Runs one piece of work at a time off the UI thread, the newest request winning. Destroying it
/// cancels the work and waits for it to stop.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    /// What the work hands back to run on the UI thread. It may be empty, and it may throw.
    using Completion = std::function<void()>;
    /// Must capture values only; its completion may use objects that outlive the job.
    using Work = std::function<Completion(const Progress&)>;

    explicit BackgroundJob(QObject* parent = nullptr);

    /// Work under way is cancelled, and `work` starts as soon as that has stopped.
    void start(Work work);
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
    void run(const Work& work, const std::stop_token& stop);
    void deliver();

    Work m_waiting;
    Completion m_completion;
    std::atomic<double> m_progress = 0.0;
    /// Unlike a pooled thread's, its start and end are visible to the thread sanitizer. It comes
    /// last, to be joined before the other members go.
    std::jthread m_thread;
};

} // namespace camelback
