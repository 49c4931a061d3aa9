#include "ui/workbench/deriver.h"

namespace camelback {
namespace {

/// Scenery waits for the edits to pause this long, to leave the processor to a drag.
constexpr std::chrono::milliseconds sceneryPause{120};

Stage stageAfter(Stage stage) {
    return static_cast<Stage>(static_cast<int>(stage) + 1);
}

} // namespace

Deriver::Deriver() {
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &Deriver::startNextStage);
    for (const BackgroundJob* job : {&m_rideJob, &m_laterJob}) {
        connect(job, &BackgroundJob::finished, this, &Deriver::startNextStage);
        connect(job, &BackgroundJob::failed, this, &Deriver::giveUp);
    }
}

bool Deriver::isSettled() const {
    return !m_rideJob.isRunning() && !m_laterJob.isRunning() &&
           (m_failed || m_started >= m_lastStage);
}

void Deriver::setLastStage(Stage stage) {
    m_lastStage = stage;
    startNextStage();
}

void Deriver::request(const Project& project) {
    m_wanted = project;
    m_started.reset();
    m_failed = false;
    m_laterJob.cancel();
    m_pause.start(sceneryPause);
    startNextStage();
}

void Deriver::restart(const Project& project) {
    m_reusable = false;
    m_rideJob.cancel();
    request(project);
}

void Deriver::startNextStage() {
    if (m_failed || m_rideJob.isRunning() || m_started >= m_lastStage) {
        return;
    }
    if (!m_started) {
        startStage(m_rideJob, Stage::Ride);
        return;
    }
    const Stage next = stageAfter(*m_started);
    if (!m_laterJob.isRunning() && (next != Stage::Scenery || !m_pause.isActive())) {
        startStage(m_laterJob, next);
    }
}

void Deriver::startStage(BackgroundJob& job, Stage stage) {
    m_started = stage;
    job.start([this, stage, project = m_wanted,
               previous = m_reusable ? m_derived : Derived()](const Progress& progress) {
        return [this, stage, result = derive(project, stage, previous, progress)]() mutable {
            accept(std::move(result), stage);
        };
    });
}

void Deriver::accept(Derived derived, Stage stage) {
    m_derived = std::move(derived);
    m_reusable = true;
    emit advanced(stage);
}

void Deriver::giveUp(const QString& message) {
    const bool superseded = !m_started;
    if (!superseded) {
        m_failed = true;
        emit failed(message);
    }
}

} // namespace camelback
