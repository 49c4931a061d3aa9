#include "ui/analysis/inspection.h"

#include "core/safety/check_forces.h"
#include "render/viewport.h"
#include "ui/charts/seat_series.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/document.h"
#include "ui/workbench/playback.h"
#include "ui/workbench/workbench.h"

namespace camelback {

Seat SeatChoice::on(const Train& train) const {
    Seat seat = seatIn(train, row);
    if (place != Place::Centre) {
        seat.side = place == Place::Left ? -outerSeatOffset(train) : outerSeatOffset(train);
    }
    return seat;
}

SeatChoice SeatChoice::nearest(const Seat& seat, const Train& train) {
    const Place side = seat.side < 0.0 ? Place::Left : Place::Right;
    return {nearestRowChoice(train, seat.row), seat.side == 0.0 ? Place::Centre : side};
}

Inspection::Inspection(Workbench& workbench) : QObject(&workbench), m_workbench(workbench) {
    connect(&workbench, &Workbench::rideReplaced, this, [this] { select(std::nullopt); });
    connect(&workbench.document(), &Document::projectChanged, this, &Inspection::followRecording);
    connect(&workbench.document(), &Document::derivedChanged, this, [this](Stage stage) {
        if (stage == Stage::Ride && std::exchange(m_visited, std::nullopt)) {
            emit visitedChanged();
        }
        if (stage == Stage::Checks && m_recording) {
            checkRecording();
        }
    });
}

void Inspection::setSeat(const SeatChoice& seat) {
    if (std::exchange(m_seat, seat) != seat) {
        emit seatChanged();
    }
}

void Inspection::select(std::optional<Range> times) {
    if (std::exchange(m_selection, times) != times) {
        emit selectionChanged();
    }
}

void Inspection::visit(Range span, double place) {
    const Derived& derived = m_workbench.document().derived();
    if (!derived.ride) {
        return;
    }
    m_workbench.playback().setPlaying(false);
    m_workbench.playback().setTime(
        SeatSeries(derived, m_seat.on(derived.ride->train)).timeAtPlace(place));

    // Near enough to see the fault, and far enough to see what leads into it.
    constexpr Range viewRadii{16.0, 60.0};
    m_workbench.viewport().focusOn(derived.ride->path().at(place).position,
                                   std::clamp(0.6 * span.size(), viewRadii.from, viewRadii.to));
    m_visited = span;
    emit visitedChanged();
}

void Inspection::visit(const Finding& finding) {
    if (finding.seat) {
        setSeat(SeatChoice::nearest(*finding.seat,
                                    m_workbench.document().derived().project.settings.train));
    }
    visit(finding.span, finding.place);
}

void Inspection::setRecording(const std::optional<ShownRecording>& recording) {
    m_workbench.document().edit(
        recording ? "Load Recording" : "Remove Recording", [&](Project& project) {
            project.recording.reset();
            if (recording) {
                project.recording = {recording->name.toStdString(), recording->filteredForces,
                                     recording->shift};
            }
        });
}

void Inspection::followRecording() {
    const std::optional<SavedRecording>& saved = m_workbench.document().project().recording;
    if (saved == m_saved) {
        return;
    }
    m_saved = saved;
    m_recording.reset();
    if (saved) {
        m_recording = {toQString(saved->name), *saved->filteredForces, saved->shift};
    }
    checkRecording();
}

void Inspection::checkRecording() {
    if (m_recording) {
        m_recording->findings = checkForces(m_recording->filteredForces,
                                            m_workbench.document().project().settings.safety);
    }
    emit recordingChanged();
}

} // namespace camelback
