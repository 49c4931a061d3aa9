#pragma once

#include "core/project/pipeline.h"
#include "ui/workbench/background_job.h"

#include <QTimer>

#include <optional>

namespace camelback {

/// Keeps a `Derived` following a project, stage by stage, off the UI thread.
///
/// The ride stage has a job of its own, so that it never waits for scenery to stop. Its results are
/// shown even when a newer request is waiting: otherwise a steady drag would show nothing.
class Deriver : public QObject {
    Q_OBJECT

public:
    Deriver();

    const Derived& derived() const { return m_derived; }
    bool isSettled() const;
    void setLastStage(Stage stage);

    /// For an edit of the project that was last asked for.
    void request(const Project& project);
    /// For an unrelated project: nothing of the earlier one is shown with it.
    void restart(const Project& project);

signals:
    void advanced(camelback::Stage stage);
    void failed(const QString& message);

private:
    void startNextStage();
    void startStage(BackgroundJob& job, Stage stage);
    void accept(Derived derived, Stage stage);
    void giveUp(const QString& message);

    Project m_wanted;
    Derived m_derived;
    Stage m_lastStage = Stage::Scenery;
    /// How far `m_wanted` has been handed to the jobs.
    std::optional<Stage> m_started;
    bool m_reusable = false; ///< Whether `m_derived` is of an earlier state of `m_wanted`.
    bool m_failed = false;
    QTimer m_pause;
    BackgroundJob m_rideJob;
    BackgroundJob m_laterJob;
};

} // namespace camelback
