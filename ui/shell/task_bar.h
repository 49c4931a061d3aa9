#pragma once

#include "ui/workbench/work.h"

#include <QWidget>

#include <optional>
#include <vector>

namespace camelback {

class Workbench;
enum class TaskScope;

/// Runs the workbench's tasks, and shows each in the status bar with its progress and a cancel
/// button.
class TaskBar : public QWidget {
public:
    explicit TaskBar(Workbench& workbench);

    void run(const QString& title, TaskScope scope, BackgroundWork work);
    void cancel(const QString& title);
    /// Asks every task to stop, without waiting for it.
    void cancelAll();
    /// The title of a task that would be missed: one that outlasts its project, or has run for
    /// long.
    std::optional<QString> taskWorthWaitingFor() const;
    bool isIdle() const { return m_tasks.empty(); }

private:
    class Task;

    void completeEnded();

    Workbench& m_workbench;
    std::vector<Task*> m_tasks;
};

} // namespace camelback
