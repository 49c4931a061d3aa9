#pragma once

#include "ui/analysis/track_paint.h"
#include "ui/workbench/background_job.h"

namespace camelback {

class Inspection;
class Workbench;

/// Keeps the analysis on the track in the 3D view: its colours, force vectors and their legend, the
/// findings' spans, and the spans selected or gone to. It adds its switches to the Analyse menu.
class TrackMarks : public QObject {
    Q_OBJECT

public:
    explicit TrackMarks(Inspection& inspection);

signals:
    /// The track's colours have caught up; empty for its own.
    void painted(const std::vector<camelback::Colour>& colours);

private:
    void addSwitches();
    void repaint();
    void markSpans();

    Inspection& m_inspection;
    Workbench& m_workbench;
    TrackPaint m_paint = TrackPaint::Own;
    QAction* m_showsVectors = nullptr;
    QAction* m_showsFindings = nullptr;
    /// Own their overlays.
    QObject m_vectors;
    QObject m_pointedSpans;
    BackgroundJob m_job;
};

} // namespace camelback
