#include "core/physics/ride.h"

#include "core/physics/stepper.h"

namespace camelback {
namespace {

/// A train that is still out after two hours is creeping, and counts as stalled.
constexpr std::size_t mostStates = 720'000;
/// One that has failed is followed for a quarter of an hour.
constexpr std::size_t mostStatesAfterFailure = 90'000;

enum class AfterFailure { Stop, Follow };

/// Records a train's states until its run ends.
class Run {
public:
    Run(std::shared_ptr<const Rails> rails, const Train& train)
        : m_ride{std::move(rails), train}, m_stepper(*m_ride.rails, train) {}

    TrainStepper& stepper() { return m_stepper; }

    Ride record(AfterFailure afterFailure) && {
        m_ride.states.push_back(m_stepper.state());
        std::optional<Ending> ending;
        while (!ending && m_ride.states.size() < m_mostStates) {
            const Stepped stepped = m_stepper.advance();
            m_ride.states.push_back(m_stepper.state());
            ending = stepped == Stepped::Turned ? afterTurning(afterFailure) : endingAfter(stepped);
        }
        m_ride.ending = ending.value_or(Ending::Moving);
        if (m_ride.failure) {
            m_ride.outcome = Outcome::RollsBack;
        } else if (!ending) {
            m_ride.outcome = Outcome::Stalls;
        }
        return std::move(m_ride);
    }

private:
    std::optional<Ending> afterTurning(AfterFailure afterFailure) {
        if (!m_ride.failure && !m_stepper.drives().expectsReversal()) {
            if (afterFailure == AfterFailure::Stop) {
                m_ride.states.back().speed = 0.0;
                return end(Outcome::RollsBack, Ending::Moving);
            }
            m_ride.failure = m_ride.states.size() - 1;
            m_mostStates = m_ride.states.size() + mostStatesAfterFailure;
            m_stepper.declareEmergency();
        }
        ++m_ride.reversals;
        return std::nullopt;
    }

    std::optional<Ending> endingAfter(Stepped stepped) {
        const TrainState& state = m_stepper.state();
        if (stepped == Stepped::Arrived) {
            return end(Outcome::Completes, Ending::InStation);
        }
        if (m_stepper.gapToStop().value_or(1.0) <= 0.0) {
            return end(Outcome::Overruns, Ending::Moving);
        }
        if (isOffTheTrack(state)) {
            const bool wasToLeave = state.speed > 0.0 && !m_stepper.drives().endsInStation();
            return end(wasToLeave ? Outcome::Completes : Outcome::Overruns, Ending::OffTheEnd);
        }
        if (stepped == Stepped::Moved) {
            return std::nullopt;
        }
        Ending ending = Ending::AtRest;
        if (state.drive) {
            ending = state.drive == ZoneKind::Lift ? Ending::OnRatchet : Ending::OnBrakes;
        }
        return end(Outcome::Stalls, ending);
    }

    /// A train that is to stay on the track leaves it with its first wheels.
    bool isOffTheTrack(const TrainState& state) const {
        if (m_ride.path().closed()) {
            return !m_stepper.drives().startsInStation() &&
                   state.rail >= m_stepper.drives().run().to;
        }
        const double reach = m_ride.train.carOffset(0);
        if (state.speed < 0.0) {
            return state.rail - reach <= 0.0;
        }
        return m_stepper.drives().endsInStation() ? state.rail + reach >= m_ride.rails->length()
                                                  : state.rail >= m_stepper.drives().run().to;
    }

    Ending end(Outcome outcome, Ending ending) {
        m_ride.outcome = outcome;
        return ending;
    }

    Ride m_ride;
    TrainStepper m_stepper;
    std::size_t m_mostStates = mostStates;
};

} // namespace

TrainState stateBetween(std::span<const TrainState> states, double place) {
    const auto index = std::min(static_cast<std::size_t>(place), states.size() - 1);
    const TrainState& a = states[index];
    const TrainState& b = states[std::min(index + 1, states.size() - 1)];
    const double t = place - static_cast<double>(index);
    return {glm::mix(a.rail, b.rail, t), glm::mix(a.speed, b.speed, t),
            glm::mix(a.acceleration, b.acceleration, t), a.drive};
}

TrainState Ride::stateAt(double time) const {
    return stateBetween(states, std::clamp(time, 0.0, duration()) / rideStep);
}

Ride simulate(const Track& track, const Train& train) {
    return simulate(std::make_shared<const Rails>(TrackPath(track), train.railOffset()), train);
}

Ride simulate(std::shared_ptr<const Rails> rails, const Train& train) {
    return Run(std::move(rails), train).record(AfterFailure::Stop);
}

Ride simulateFromRest(std::shared_ptr<const Rails> rails, const Train& train, double rail) {
    Run run(std::move(rails), train);
    run.stepper().start(rail);
    return std::move(run).record(AfterFailure::Stop);
}

Ride followedToRest(const Ride& ride) {
    if (ride.outcome != Outcome::RollsBack) {
        return ride;
    }
    Run run(ride.rails, ride.train);
    run.stepper().start(ride.states.front().rail, ride.states.front().speed);
    return std::move(run).record(AfterFailure::Follow);
}

} // namespace camelback
