#pragma once

#include "core/project/tuning.h"
#include "ui/workbench/background_job.h"

#include <QObject>

namespace camelback {

class Document;
class GestureEditor;
class Workbench;

/// Turns wishes into gestures of the document. While one lasts, the track is bent roughly and at
/// once. At its end it is bent and checked in full, off the UI thread, and only then is the gesture
/// committed. Whatever commits it sooner waits for that.
class LiveTuning : public QObject {
    Q_OBJECT

public:
    explicit LiveTuning(Workbench& workbench);

    void begin(const QString& label);
    /// Does nothing once the gesture has ended.
    void preview(const Wish& wish);
    void finish();
    /// All three at once, as for a typed value.
    void apply(const QString& label, const Wish& wish);
    /// Makes each gesture of `editor` one of these; its changes are still to be previewed.
    void record(GestureEditor& editor, const QString& label);

    /// Shows `bent`, a project made from the present one, as a gesture for the designer to commit
    /// or cancel.
    void propose(const QString& label, const Project& bent);

    bool isBusy() const { return m_job.isRunning(); }
    /// The track as it was when the last gesture began.
    const Shared<Track>& origin() const { return m_before.track; }
    /// Whether one of its gestures is under way.
    bool isActive() const { return m_active; }
    /// What kept the last wish from being met, as a sentence; empty if nothing did, or if the
    /// project has changed since.
    QString obstacle() const;

signals:
    /// A gesture of its own has shown another project.
    void bent();
    void ended();

private:
    struct Outcome {
        Project project;
        QString obstacle;
    };

    static Outcome outcomeOf(const Project& before, const std::optional<Tuner>& tuner,
                             const Wish& wish, const Progress& progress);
    void show(const Project& project);
    void take(const Outcome& outcome);
    void end();

    Workbench& m_workbench;
    Document& m_document;
    bool m_active = false;
    Project m_before;
    std::optional<Tuner> m_tuner;
    std::optional<Wish> m_unfinished;
    std::optional<Outcome> m_last;
    BackgroundJob m_job;
};

} // namespace camelback
