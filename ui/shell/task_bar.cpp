#include "ui/shell/task_bar.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/background_job.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

namespace camelback {

namespace {

constexpr int fullTaskBar = 1000;
constexpr QSize taskBarSize{140, 6};
constexpr std::chrono::milliseconds taskRefreshInterval{60};
/// Work that took less than this is quickly done again.
constexpr std::chrono::seconds lengthyTask{5};

} // namespace

/// One piece of work, and its entry in the bar. It keeps its completion until the bar takes it.
class TaskBar::Task : public QWidget {
public:
    Task(Workbench& workbench, QString title, TaskScope scope)
        : m_title(std::move(title)), m_scope(scope) {
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins({});
        row->addWidget(plainLabel(m_title));
        row->addWidget(newProgressBar());
        row->addWidget(newCancelButton(workbench));
        connect(&m_job, &BackgroundJob::failed, this, [this, &workbench](const QString& message) {
            workbench.showError(m_title + " failed", message);
        });
    }

    const QString& title() const { return m_title; }
    TaskScope scope() const { return m_scope; }
    const BackgroundJob& job() const { return m_job; }
    /// Empty unless the work has succeeded and is still wanted.
    const Completion& completion() const { return m_completion; }

    bool isWorthWaitingFor() const {
        return !m_cancelled && (m_scope == TaskScope::Window ||
                                std::chrono::steady_clock::now() - m_began > lengthyTask);
    }

    void start(BackgroundWork work) {
        m_job.start([this, body = std::move(work)](const Progress& progress) {
            return [this, completion = body(progress)] { m_completion = completion; };
        });
    }

    void cancel() {
        m_job.cancel();
        m_completion = nullptr;
        m_cancelled = true;
        hide();
    }

private:
    QWidget* newProgressBar() {
        auto* bar = new QProgressBar;
        bar->setObjectName("taskProgress");
        bar->setRange(0, fullTaskBar);
        bar->setTextVisible(false);
        bar->setFixedSize(taskBarSize);
        auto* refresh = new QTimer(bar);
        refresh->callOnTimeout(
            bar, [this, bar] { bar->setValue(qRound(m_job.progress() * fullTaskBar)); });
        refresh->start(taskRefreshInterval);
        return bar;
    }

    QWidget* newCancelButton(Workbench& workbench) {
        auto* button = new QToolButton;
        button->setObjectName("cancelTask");
        button->setIcon(themedIcon("close"));
        button->setIconSize({12, 12});
        button->setToolTip("Cancel");
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, [this, &workbench] {
            cancel();
            workbench.showStatus(m_title + ": cancelled");
        });
        return button;
    }

    QString m_title;
    TaskScope m_scope;
    std::chrono::steady_clock::time_point m_began = std::chrono::steady_clock::now();
    bool m_cancelled = false;
    Completion m_completion;
    BackgroundJob m_job;
};

TaskBar::TaskBar(Workbench& workbench) : m_workbench(workbench) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    const Document& document = workbench.document();
    connect(&document, &Document::gestureEnded, this, &TaskBar::completeEnded,
            Qt::QueuedConnection);
    connect(&document, &Document::replaced, this, [this] {
        for (Task* task : m_tasks) {
            if (task->scope() == TaskScope::Project) {
                task->cancel();
            }
        }
    });
}

void TaskBar::run(const QString& title, TaskScope scope, BackgroundWork work) {
    auto* task = new Task(m_workbench, title, scope);
    m_tasks.push_back(task);
    layout()->addWidget(task);
    connect(&task->job(), &BackgroundJob::finished, this, &TaskBar::completeEnded,
            Qt::QueuedConnection);
    task->start(std::move(work));
}

void TaskBar::cancel(const QString& title) {
    for (Task* task : m_tasks) {
        if (task->title() == title) {
            task->cancel();
        }
    }
}

void TaskBar::cancelAll() {
    std::ranges::for_each(m_tasks, &Task::cancel);
}

std::optional<QString> TaskBar::taskWorthWaitingFor() const {
    const auto found = std::ranges::find_if(m_tasks, &Task::isWorthWaitingFor);
    return found == m_tasks.end() ? std::nullopt : std::optional((*found)->title());
}

void TaskBar::completeEnded() {
    // A completion may start tasks or open a dialog, so the list is searched afresh each time.
    while (!m_workbench.document().inGesture()) {
        const auto ended = std::ranges::find_if(
            m_tasks, [](const Task* task) { return !task->job().isRunning(); });
        if (ended == m_tasks.end()) {
            return;
        }
        const QString title = (*ended)->title();
        const Completion completion = (*ended)->completion();
        delete *ended;
        m_tasks.erase(ended);
        if (completion) {
            m_workbench.attempt(title + " failed", completion);
        }
    }
}

} // namespace camelback
