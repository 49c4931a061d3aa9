#include "core/physics/drives.h"

namespace camelback {
namespace {

/// A crawling train still takes this many metres to be taken hold of.
constexpr double shortestEase = 0.3;
/// Leaving and stopping in the station are gentle, whatever the station can do in need.
constexpr double dispatchAcceleration = 0.1 * gravity;
constexpr double dispatchEaseTime = 1.0;
constexpr double stoppingDeceleration = 0.05 * gravity;
/// The tyres that set a train going again on a block brake or a holding brake.
constexpr double restartSpeed = 1.5;
constexpr double restartG = 0.05;
/// Magnets cannot hold a train, so a magnetic block brake has friction pads of this strength.
constexpr double holdingPadG = 0.15;
/// How hard a ratchet stops a train that comes back down onto it.
constexpr double ratchetG = 1.0;
constexpr double wattsPerKilowatt = 1000.0;

/// Which drive names the state when cars are on several.
int precedence(ZoneKind kind) {
    if (onlyPushes(kind)) {
        return 3;
    }
    return kind == ZoneKind::Brake ? 2 : static_cast<int>(kind == ZoneKind::Station);
}

/// `state` as it is if forwards is `way`.
TrainState facing(double way, const TrainState& state) {
    return {state.rail, way * state.speed, way * state.acceleration};
}

void keepStronger(double& kept, double effort) {
    kept = std::abs(effort) > std::abs(kept) ? effort : kept;
}

} // namespace

/// Accelerations along the rails. Drives of one sort share their work, so the strongest counts.
struct Drives::Efforts {
    double push = 0.0;
    double braking = 0.0;
    double tyreDrag = 0.0;
    double hauled = 0.0; ///< How firmly a chain or a launch has the train.

    /// Takes as much of `effort`, which is positive along `way`, as that kind of drive can give.
    /// Linear motors slow a train only on a pass that lists its speed.
    void add(const Zone& zone, double way, double effort, bool isListed) {
        if (effort > 0.0) {
            keepStronger(push, zone.kind == ZoneKind::Brake ? 0.0 : way * effort);
        } else if (zone.kind == ZoneKind::Brake ||
                   (isListed && zone.mechanism == Mechanism::Magnetic)) {
            keepStronger(braking, way * effort);
        } else if (!onlyPushes(zone.kind)) {
            keepStronger(tyreDrag, way * effort);
        }
    }

    /// Tyres freewheel under a train that a chain or a launch has taken.
    double total() const {
        double slowing = braking;
        keepStronger(slowing, tyreDrag * (1.0 - hauled));
        return push + slowing;
    }
};

const Pass* Drives::Drive::pass() const {
    return visits >= 1 && visits <= zone.passes.size() ? &zone.passes[visits - 1] : nullptr;
}

Drives::Drives(const Rails& rails, const Train& train)
    : m_mass(train.mass()), m_fullMass(fullOnAHotDay(train).mass()) {
    const double halfTrain = train.carOffset(0);
    for (const Zone& zone : rails.path().track().zones) {
        if (zone.kind == ZoneKind::Station && !m_station) {
            m_station = m_drives.size();
            m_shuttles = !zone.passes.empty() && zone.passes.back() == 0.0;
        }
        m_countsVisits = m_countsVisits || !zone.passes.empty() || zone.pause > 0.0;
        const Range own{rails.railAt(zone.span.from), rails.railAt(zone.span.to)};
        // A zone that stops the train's nose at its end takes it by the nose.
        const double ahead = zone.pause > 0.0 ? 0.5 * train.length() : halfTrain;
        m_drives.push_back({.zone = zone,
                            .reach = {own.from - ahead, own.to + halfTrain},
                            .beforePause = own.size()});
    }
    if (rails.path().closed()) {
        m_lap = rails.length();
    }
    const double middleRowAtStart = -train.rowOffset(seatIn(train, RowChoice::Middle).row);
    const double start = m_station ? m_drives[*m_station].reach.middle() : middleRowAtStart;
    m_run = {start, (m_lap ? start : middleRowAtStart) + rails.length()};
}

void Drives::follow(double rail) {
    if (!m_countsVisits) {
        return;
    }
    for (Drive& drive : m_drives) {
        const bool occupied = entered(drive, rail).has_value();
        drive.visits += occupied && !drive.occupied ? 1 : 0;
        drive.occupied = occupied;
        drive.released = drive.released && occupied;
    }
}

void Drives::forgetPasses() {
    for (Drive& drive : m_drives) {
        drive.visits = 0;
        drive.occupied = false;
        drive.released = false;
    }
}

bool Drives::expectsReversal() const {
    return std::ranges::any_of(m_drives, [](const Drive& drive) {
        return drive.visits < drive.zone.passes.size() ||
               (drive.occupied && drive.pass() != nullptr);
    });
}

std::optional<StoppingPlace> Drives::homeFor(double rail) const {
    if (m_shuttles) {
        const Drive& station = m_drives[*m_station];
        const std::optional<double> within = entered(station, rail);
        if (within && station.visits == station.zone.passes.size()) {
            return StoppingPlace{*m_station, rail - *within + 0.5 * station.reach.size()};
        }
    } else if (endsInStation() && rail > m_run.middle()) {
        return StoppingPlace{*m_station, m_run.to};
    }
    return std::nullopt;
}

std::optional<StoppingPlace> Drives::pauseFor(double rail) const {
    for (std::size_t index = 0; m_countsVisits && index < m_drives.size(); ++index) {
        const Drive& drive = m_drives[index];
        if (drive.zone.pause > 0.0 && !drive.released) {
            if (const std::optional<double> within = entered(drive, rail)) {
                return StoppingPlace{index, rail - *within + drive.beforePause};
            }
        }
    }
    return std::nullopt;
}

double Drives::release(std::size_t zone) {
    m_drives[zone].released = true;
    return m_drives[zone].zone.pause;
}

bool Drives::reaches(std::size_t zone, double rail) const {
    return entered(m_drives[zone], rail).has_value();
}

void Drives::act(TrainState& state, const DriveOrders& orders) const {
    Efforts efforts;
    bool letsGo = false;
    for (const Drive& drive : m_drives) {
        if (const std::optional<double> firmness = grip(drive, state)) {
            letsGo = letsGo || drive.released;
            addEffort(drive, *firmness, state, orders, efforts);
            if (!state.drive || precedence(drive.zone.kind) > precedence(*state.drive)) {
                state.drive = drive.zone.kind;
            }
        }
    }
    state.acceleration += efforts.total();
    if (letsGo) {
        state.acceleration *= ease(orders.sinceStart / driveEaseTime);
    }
    if (orders.pause) {
        stopAt(*orders.pause, orders.way, state);
    }
    if (orders.stop) {
        stopAt(*orders.stop, orders.way, state);
    }
}

std::optional<double> Drives::entered(const Drive& drive, double rail) const {
    double within = rail - drive.reach.from;
    if (m_lap) {
        within += within < 0.0 ? *m_lap : 0.0;
        within -= within >= *m_lap ? *m_lap : 0.0;
    }
    return within < 0.0 || within > drive.reach.size() ? std::nullopt : std::optional(within);
}

std::optional<double> Drives::grip(const Drive& drive, const TrainState& state) const {
    const std::optional<double> within = entered(drive, state.rail);
    if (!within) {
        return std::nullopt;
    }
    const double easeLength = std::max(shortestEase, driveEaseTime * std::abs(state.speed));
    return ease(std::min(*within, drive.reach.size() - *within) / easeLength);
}

void Drives::addEffort(const Drive& drive, double firmness, const TrainState& state,
                       const DriveOrders& orders, Efforts& efforts) const {
    const Zone& zone = drive.zone;
    const Pass* pass = orders.emergency ? nullptr : drive.pass();
    const bool isLift = zone.kind == ZoneKind::Lift;
    if (isLift ? orders.way < 0.0 && pass == nullptr : orders.emergency) {
        const double strength = (isLift ? ratchetG : zone.accelerationG) * gravity;
        const double effort = std::min(-strength - orders.way * state.acceleration, 0.0);
        return keepStronger(efforts.braking, orders.way * firmness * effort);
    }
    const bool idles = pass != nullptr ? !*pass : onlyPushes(zone.kind) && orders.way < 0.0;
    if (idles || orders.emergency) {
        return;
    }

    const bool listsSpeed = pass != nullptr && *pass != 0.0;
    const double speed = listsSpeed ? std::abs(**pass) : zone.speed;
    const bool isBrake = zone.kind == ZoneKind::Brake;
    const double way = listsSpeed && !isBrake ? glm::sign(**pass) : orders.way;
    const double wakening = ease(orders.sinceStart / dispatchEaseTime);
    const TrainState ahead = facing(way, state);
    if (const double effort = firmness * effortTowards(zone, speed, ahead, wakening);
        effort > 0.0 || !drive.released) {
        efforts.add(zone, way, effort, listsSpeed);
    }
    if (onlyPushes(zone.kind)) {
        efforts.hauled = std::max(efforts.hauled, firmness);
    } else if (isBrake && (zone.holds || zone.pause > 0.0) && way > 0.0) {
        const Zone tyres{ZoneKind::Lift, zone.span, std::min(speed, restartSpeed), restartG};
        efforts.add(tyres, way, firmness * effortTowards(tyres, tyres.speed, ahead, wakening),
                    false);
    }
}

double Drives::effortTowards(const Zone& zone, double speed, const TrainState& state,
                             double wakening) const {
    const double unbounded = (speed - state.speed) / driveResponseTime;
    if (zone.mechanism == Mechanism::Magnetic) {
        const double most = wakening * magneticPull(zone, std::abs(state.speed));
        return std::clamp(unbounded - state.acceleration, -most, most);
    }
    // On the side that a drive cannot act, no bound applies: it just lets the train go.
    if (unbounded < 0.0 ? onlyPushes(zone.kind) : zone.kind == ZoneKind::Brake) {
        return unbounded - state.acceleration;
    }
    double most = zone.accelerationG * gravity;
    if (zone.kind == ZoneKind::Station && unbounded > 0.0) {
        most = std::min(most, dispatchAcceleration);
    }
    return wakening * most * std::tanh(unbounded / most) - state.acceleration;
}

double Drives::magneticPull(const Zone& zone, double speed) const {
    const double force = zone.accelerationG * gravity * m_fullMass;
    if (zone.kind == ZoneKind::Brake) {
        const double share = speed / zone.peakSpeed;
        return force * 2.0 * share / (1.0 + square(share)) / m_mass;
    }
    const double power = wattsPerKilowatt * zone.powerKw;
    return (power > 0.0 && force * speed > power ? power / speed : force) / m_mass;
}

void Drives::stopAt(const StoppingPlace& place, double way, TrainState& state) const {
    const Drive& drive = m_drives[place.zone];
    const std::optional<double> firmness = grip(drive, state);
    if (!firmness) {
        return;
    }
    const double most =
        drive.zone.mechanism == Mechanism::Magnetic
            ? magneticPull(drive.zone, std::abs(state.speed)) + holdingPadG * gravity
            : drive.zone.accelerationG * gravity;
    const double needed =
        square(state.speed) / std::max(2.0 * way * (place.rail - state.rail), 1e-9);
    const double urgency = *firmness * ease(2.0 * needed / stoppingDeceleration - 1.0);
    state.acceleration +=
        way * urgency * std::min(-std::min(needed, most) - way * state.acceleration, 0.0);
}

} // namespace camelback
