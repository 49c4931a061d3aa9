#pragma once

#include "ui/shell/background_job.h"

#include <QWidget>

#include <vector>

namespace camelback {

class Workbench;

/// Runs the workbench's tasks, and shows each in the status bar with its progress and a cancel
/// button.
class TaskBar : public QWidget {
public:
    explicit TaskBar(Workbench& workbench);

    void run(const QString& title, BackgroundJob::Work work);
    void cancel(const QString& title);
    /// Asks every task to stop, without waiting for it.
    void cancelAll();
    /// The title of a task that has run long enough to be missed; empty if there is none.
    QString lengthyTask() const;
    bool isIdle() const { return m_tasks.empty(); }

private:
    class Task;

    void completeEnded();

    Workbench& m_workbench;
    std::vector<Task*> m_tasks;
};

} // namespace camelback
