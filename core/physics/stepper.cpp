#include "core/physics/stepper.h"

namespace camelback {
namespace {

/// A train this slow and this near its mark stands there.
constexpr double standingSpeed = 0.05;
constexpr double standingGap = 0.02;

} // namespace

TrainStepper::TrainStepper(const Rails& rails, const Train& train, double step)
    : m_coasting(rails, train), m_drives(rails, train), m_step(step) {
    start(m_drives.run().from, m_drives.startsInStation() ? 0.0 : rails.path().track().entrySpeed);
}

std::optional<double> TrainStepper::gapToStop() const {
    const std::optional<StoppingPlace>& stop = m_orders.stop;
    return stop ? std::optional(m_orders.way * (stop->rail - m_state.rail)) : std::nullopt;
}

void TrainStepper::start(double rail, double speed) {
    m_pausedSteps = 0;
    m_drives.forgetPasses();
    m_drives.follow(rail);
    m_orders = {.sinceStart = speed == 0.0 ? 0.0 : std::numeric_limits<double>::infinity()};
    m_state = stateFor(rail, speed);
}

void TrainStepper::restart() {
    m_orders.sinceStart = 0.0;
    m_state = stateFor(m_state.rail, 0.0);
}

Stepped TrainStepper::advance() {
    if (m_pausedSteps > 0) {
        --m_pausedSteps;
        return Stepped::Moved;
    }
    const double way = m_orders.way;
    const auto onward = [way](double amount) { return way * std::max(way * amount, 0.0); };
    m_orders.sinceStart += m_step;

    // Velocity Verlet, with the forces that depend on speed taken at its prediction.
    const TrainState last = m_state;
    const double rail =
        last.rail + onward(m_step * (last.speed + 0.5 * m_step * last.acceleration));
    m_drives.follow(rail);
    const double predicted = onward(last.speed + m_step * last.acceleration);
    m_state = stateFor(rail, predicted);
    const double speed = last.speed + 0.5 * m_step * (last.acceleration + m_state.acceleration);
    m_state.speed = onward(speed);
    if (hasArrived()) {
        m_state.speed = m_state.acceleration = 0.0;
        return Stepped::Arrived;
    }
    if (beginsPause(predicted) || m_state.speed != 0.0) {
        return Stepped::Moved;
    }

    m_orders.way = -way;
    if (const TrainState turned = stateFor(rail, 0.0); way * turned.acceleration < 0.0) {
        m_state = {rail, speed, turned.acceleration, turned.drive};
        return Stepped::Turned;
    }
    m_orders.way = way;
    m_state.acceleration = 0.0;
    return Stepped::Halted;
}

TrainState TrainStepper::stateFor(double rail, double speed) {
    const CoastingTrain::Accelerations coasting = m_coasting.at(rail, speed);
    TrainState state{rail, speed, coasting.free - m_orders.way * coasting.losses};
    m_orders.stop = m_stop ? m_stop : m_drives.homeFor(rail);
    const bool mayPause = m_orders.way > 0.0 && !m_orders.emergency;
    m_orders.pause = mayPause ? m_drives.pauseFor(rail) : std::nullopt;
    m_drives.act(state, m_orders);
    return state;
}

bool TrainStepper::beginsPause(double predictedSpeed) {
    if (!m_orders.pause) {
        return false;
    }
    const double gap = m_orders.pause->rail - m_state.rail;
    if (gap < -pauseSlack) {
        m_drives.release(m_orders.pause->zone);
        return false;
    }
    if (gap >= standingGap || std::min(predictedSpeed, m_state.speed) >= standingSpeed) {
        return false;
    }
    m_pausedSteps = std::lround(m_drives.release(m_orders.pause->zone) / m_step);
    m_orders.sinceStart = m_state.speed = m_state.acceleration = 0.0;
    return true;
}

bool TrainStepper::hasArrived() const {
    return m_orders.stop && std::abs(m_state.speed) < standingSpeed && *gapToStop() < standingGap &&
           m_drives.reaches(m_orders.stop->zone, m_state.rail);
}

} // namespace camelback
