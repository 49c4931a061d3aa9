#include "ui/shell/task_bar.h"

#include "ui/shell/document.h"
#include "ui/shell/workbench.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

namespace camelback {

class TaskBar::Task : public QWidget {
public:
    explicit Task(QString name) : title(std::move(name)) {
        constexpr int fullBar = 1000;
        constexpr std::chrono::milliseconds refreshInterval{60};
        auto* bar = new QProgressBar;
        bar->setObjectName("taskProgress");
        bar->setRange(0, fullBar);
        bar->setTextVisible(false);
        bar->setFixedSize(140, 6);
        auto* refresh = new QTimer(this);
        connect(refresh, &QTimer::timeout, bar,
                [this, bar] { bar->setValue(qRound(job.progress() * fullBar)); });
        refresh->start(refreshInterval);

        cancelButton->setObjectName("cancelTask");
        cancelButton->setIcon(themedIcon("close"));
        cancelButton->setIconSize({12, 12});
        cancelButton->setToolTip("Cancel");
        cancelButton->setAutoRaise(true);

        auto* row = new QHBoxLayout(this);
        row->setContentsMargins({});
        row->addWidget(plainLabel(title));
        row->addWidget(bar);
        row->addWidget(cancelButton);
    }

    void cancel() {
        job.cancel();
        completion = nullptr;
        hide();
    }

    const QString title;
    QToolButton* const cancelButton = new QToolButton;
    const std::chrono::steady_clock::time_point began = std::chrono::steady_clock::now();
    BackgroundJob::Completion completion;
    bool outdated = false; ///< Another project has been opened since it began.
    BackgroundJob job;
};

TaskBar::TaskBar(Workbench& workbench) : m_workbench(workbench) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    const Document& document = workbench.document();
    connect(&document, &Document::gestureEnded, this, &TaskBar::completeEnded,
            Qt::QueuedConnection);
    connect(&document, &Document::replaced, this, [this] {
        for (Task* task : m_tasks) {
            task->outdated = true;
        }
    });
}

void TaskBar::run(const QString& title, BackgroundJob::Work work) {
    auto* task = new Task(title);
    m_tasks.push_back(task);
    layout()->addWidget(task);
    connect(task->cancelButton, &QToolButton::clicked, this, [this, task] {
        task->cancel();
        m_workbench.showStatus(task->title + ": cancelled");
    });
    connect(&task->job, &BackgroundJob::failed, this, [this, title](const QString& message) {
        m_workbench.showError(title + " failed", message);
    });
    connect(&task->job, &BackgroundJob::finished, this, &TaskBar::completeEnded,
            Qt::QueuedConnection);
    task->job.start([task, body = std::move(work)](const Progress& progress) {
        return [task, completion = body(progress)] { task->completion = completion; };
    });
}

void TaskBar::cancel(const QString& title) {
    for (Task* task : m_tasks) {
        if (task->title == title) {
            task->cancel();
        }
    }
}

void TaskBar::cancelAll() {
    std::ranges::for_each(m_tasks, &Task::cancel);
}

QString TaskBar::lengthyTask() const {
    constexpr std::chrono::seconds lengthy{5};
    const auto found = std::ranges::find_if(m_tasks, [&](const Task* task) {
        return !task->isHidden() && std::chrono::steady_clock::now() - task->began > lengthy;
    });
    return found == m_tasks.end() ? QString() : (*found)->title;
}

void TaskBar::completeEnded() {
    // A completion may start tasks or open a dialog, so the list is searched afresh each time.
    while (!m_workbench.document().inGesture()) {
        const auto ended =
            std::ranges::find_if(m_tasks, [](const Task* task) { return !task->job.isRunning(); });
        if (ended == m_tasks.end()) {
            return;
        }
        const QString title = (*ended)->title;
        const BackgroundJob::Completion completion =
            (*ended)->outdated ? nullptr : (*ended)->completion;
        delete *ended;
        m_tasks.erase(ended);
        if (completion) {
            m_workbench.attempt(title + " failed", completion);
        }
    }
}

} // namespace camelback
