#pragma once

#include "core/project/references.h"
#include "ui/analysis/shown_recording.h"

#include <QObject>

namespace camelback {

class Workbench;

/// Which seat is plotted, whatever the train.
struct SeatChoice {
    enum class Place { Left, Centre, Right };

    RowChoice row = RowChoice::Middle;
    Place place = Place::Centre;

    Seat on(const Train& train) const;
    static SeatChoice nearest(const Seat& seat, const Train& train);

    bool operator==(const SeatChoice&) const = default;
};

/// What the designer is looking into, which the plots, the panels and the track's marks all follow.
/// Only the recording is part of the project.
class Inspection : public QObject {
    Q_OBJECT

public:
    explicit Inspection(Workbench& workbench);

    Workbench& workbench() const { return m_workbench; }

    const SeatChoice& seat() const { return m_seat; }
    void setSeat(const SeatChoice& seat);

    /// The times selected on the plots.
    const std::optional<Range>& selection() const { return m_selection; }
    void select(std::optional<Range> times);

    /// The span of track that was last gone to, until the ride changes.
    const std::optional<Range>& visited() const { return m_visited; }
    /// Takes the camera to a span of track, and the train and the cursor to `place` in it.
    void visit(Range span, double place);
    /// As above, and plots the seat that is nearest to the finding's.
    void visit(const Finding& finding);

    /// Null without one.
    const ShownRecording* recording() const { return m_recording ? &*m_recording : nullptr; }
    /// One undo step.
    void setRecording(const std::optional<ShownRecording>& recording);

signals:
    void seatChanged();
    void selectionChanged();
    void visitedChanged();
    void recordingChanged();

private:
    void followRecording();
    void checkRecording();

    Workbench& m_workbench;
    SeatChoice m_seat;
    std::optional<Range> m_selection;
    std::optional<Range> m_visited;
    std::optional<SavedRecording> m_saved;
    std::optional<ShownRecording> m_recording;
};

} // namespace camelback
