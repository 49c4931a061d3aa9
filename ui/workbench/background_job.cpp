#include "ui/workbench/background_job.h"

#include <utility>

namespace camelback {

BackgroundJob::BackgroundJob(QObject* parent) : QObject(parent) {
    connect(this, &BackgroundJob::workReturned, this, &BackgroundJob::deliver,
            Qt::QueuedConnection);
}

void BackgroundJob::start(BackgroundWork work) {
    if (isRunning()) {
        cancel();
        m_waiting = std::move(work);
        return;
    }
    m_progress = 0.0;
    m_thread = std::jthread(
        [this, task = std::move(work)](const std::stop_token& stop) { run(task, stop); });
}

void BackgroundJob::cancel() {
    m_waiting = nullptr;
    m_thread.request_stop();
}

void BackgroundJob::run(const BackgroundWork& work, const std::stop_token& stop) {
    try {
        m_completion = work({.isCancelled = [stop] { return stop.stop_requested(); },
                             .onAdvance = [this](double share) { m_progress = share; }});
    } catch (const std::exception&) {
        m_completion = [failure = std::current_exception()] { std::rethrow_exception(failure); };
    }
    emit workReturned(QPrivateSignal());
}

void BackgroundJob::deliver() {
    const bool wanted = !m_thread.get_stop_token().stop_requested();
    m_thread.join();
    const Completion completion = std::exchange(m_completion, nullptr);
    if (m_waiting) {
        start(std::exchange(m_waiting, nullptr));
    } else if (wanted && completion) {
        try {
            completion();
        } catch (const std::exception& error) {
            emit failed(QString::fromUtf8(error.what()));
        }
    }
    if (!isRunning()) {
        emit finished();
    }
}

} // namespace camelback
