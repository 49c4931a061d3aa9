#include "core/physics/drives.h"

namespace camelback {
namespace {

/// A crawling train still takes this many metres to be taken hold of.
constexpr double shortestEase = 0.3;
/// Leaving and stopping in the station are gentle, whatever the station can do in need.
constexpr double dispatchAcceleration = 0.1 * gravity;
constexpr double dispatchEaseTime = 1.0;
constexpr double stoppingDeceleration = 0.05 * gravity;

/// Which drive names the state when cars are on several.
int precedence(ZoneKind kind) {
    if (onlyPushes(kind)) {
        return 3;
    }
    return kind == ZoneKind::Brake ? 2 : static_cast<int>(kind == ZoneKind::Station);
}

} // namespace

Drives::Drives(const Rails& rails, const Train& train) {
    const double halfTrain = train.carOffset(0);
    for (const Zone& zone : rails.path().track().zones) {
        m_drives.push_back(
            {zone,
             {rails.railAt(zone.span.from) - halfTrain, rails.railAt(zone.span.to) + halfTrain}});
        if (zone.kind == ZoneKind::Station && !m_station) {
            m_station = m_drives.back();
        }
    }
    if (rails.path().closed()) {
        m_lap = rails.length();
    }
    const double middleRowAtStart = -train.rowOffset(seatIn(train, RowChoice::Middle).row);
    const double start = m_station ? m_station->reach.middle() : middleRowAtStart;
    m_run = {start, (m_lap ? start : middleRowAtStart) + rails.length()};
}

void Drives::act(TrainState& state, double time) const {
    double push = 0.0;
    double braking = 0.0;
    double tyreDrag = 0.0;
    double hauled = 0.0;
    for (const Drive& drive : m_drives) {
        const std::optional<double> firmness = grip(drive, state);
        if (!firmness) {
            continue;
        }
        const ZoneKind kind = drive.zone.kind;
        const double effort =
            *firmness * (wantedAcceleration(drive.zone, state, time) - state.acceleration);
        if (kind == ZoneKind::Brake) {
            braking = std::min(braking, effort);
        } else if (onlyPushes(kind)) {
            push = std::max(push, effort);
            hauled = std::max(hauled, *firmness);
        } else {
            push = std::max(push, effort);
            tyreDrag = std::min(tyreDrag, effort);
        }
        if (!state.drive || precedence(kind) > precedence(*state.drive)) {
            state.drive = kind;
        }
    }
    // Tyres freewheel under a train that a chain or a launch has taken.
    state.acceleration += push + std::min(braking, tyreDrag * (1.0 - hauled));
    if (endsInStation() && state.rail > m_run.middle()) {
        stopInStation(state);
    }
}

std::optional<double> Drives::grip(const Drive& drive, const TrainState& state) const {
    double entered = state.rail - drive.reach.from;
    if (m_lap) {
        entered += entered < 0.0 ? *m_lap : 0.0;
        entered -= entered >= *m_lap ? *m_lap : 0.0;
    }
    if (entered < 0.0 || entered > drive.reach.size()) {
        return std::nullopt;
    }
    const double easeLength = std::max(shortestEase, driveEaseTime * state.speed);
    return ease(std::min(entered, drive.reach.size() - entered) / easeLength);
}

double Drives::wantedAcceleration(const Zone& zone, const TrainState& state, double time) const {
    const double unbounded = (zone.speed - state.speed) / driveResponseTime;
    // On the side that a drive cannot act, no bound applies: it just lets the train go.
    if (unbounded < 0.0 ? onlyPushes(zone.kind) : zone.kind == ZoneKind::Brake) {
        return unbounded;
    }
    double most = zone.accelerationG * gravity;
    if (zone.kind == ZoneKind::Station && unbounded > 0.0) {
        most = std::min(most, dispatchAcceleration);
    }
    const double wakening = startsInStation() ? ease(time / dispatchEaseTime) : 1.0;
    return wakening * most * std::tanh(unbounded / most);
}

void Drives::stopInStation(TrainState& state) const {
    const std::optional<double> firmness = grip(*m_station, state);
    if (!firmness) {
        return;
    }
    const double needed = square(state.speed) / std::max(2.0 * (m_run.to - state.rail), 1e-9);
    const double urgency = *firmness * ease(2.0 * needed / stoppingDeceleration - 1.0);
    const double stopping = -std::min(needed, m_station->zone.accelerationG * gravity);
    state.acceleration += urgency * std::min(stopping - state.acceleration, 0.0);
}

} // namespace camelback
