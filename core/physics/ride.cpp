#include "core/physics/ride.h"

#include "core/physics/drives.h"

namespace camelback {
namespace {

/// A train that is still out after two hours is creeping, and counts as stalled.
constexpr std::size_t mostStates = 720'000;

/// A train this slow and this near its mark stands in the station.
constexpr double standingSpeed = 0.05;
constexpr double standingGap = 0.02;

/// The train as one body on its rails. Each car's mass moves `stretch` times as fast as its wheels,
/// so Lagrange's equation for the distance along the rails is
///     mean(stretch²) a = -mean(stretch stretch') v² - g mean(stretch slope) - friction - drag.
class CoastingTrain {
public:
    CoastingTrain(const Rails& rails, const Train& train)
        : m_rails(rails), m_train(train), m_drag(train.dragPerMass()) {}

    struct Accelerations {
        double free = 0.0;   ///< From gravity and the shape of the track.
        double losses = 0.0; ///< From friction and drag; positive.
    };

    Accelerations at(double rail, double speed) const {
        const double speedSquared = square(speed);
        const double front = rail + m_train.carOffset(0);
        double inertia = 0.0;
        double pull = 0.0;
        double wheelLoad = 0.0;
        for (int car = 0; car < m_train.cars; ++car) {
            const RailPoint point = m_rails.at(front - car * m_train.carLength);
            const double whirl = point.stretch * speedSquared;
            inertia += square(point.stretch);
            pull -= whirl * point.stretchRate + gravity * point.stretch * point.skyward.x;
            wheelLoad += std::sqrt(square(gravity * point.skyward.y + whirl * point.spin.z) +
                                   square(gravity * point.skyward.z - whirl * point.spin.y));
        }
        const double losses =
            m_train.rollingFriction * wheelLoad + m_train.cars * m_drag * speedSquared;
        return {pull / inertia, losses / inertia};
    }

private:
    const Rails& m_rails;
    const Train& m_train;
    double m_drag;
};

/// How the run ends at `state`, if it does.
std::optional<Outcome> outcomeAt(const TrainState& state, const Drives& drives,
                                 const CoastingTrain& coasting) {
    const double left = drives.run().to - state.rail;
    if (drives.endsInStation() && state.speed < standingSpeed && left < standingGap) {
        return Outcome::Completes;
    }
    if (left <= 0.0) {
        return drives.endsInStation() ? Outcome::Overruns : Outcome::Completes;
    }
    if (state.speed > 0.0) {
        return std::nullopt;
    }
    const auto [free, losses] = coasting.at(state.rail, 0.0);
    return -free > losses ? Outcome::RollsBack : Outcome::Stalls;
}

} // namespace

TrainState Ride::stateAt(double time) const {
    const double place = std::clamp(time, 0.0, duration()) / rideStep;
    const auto index = std::min(static_cast<std::size_t>(place), states.size() - 1);
    const TrainState& a = states[index];
    const TrainState& b = states[std::min(index + 1, states.size() - 1)];
    const double t = place - static_cast<double>(index);
    return {glm::mix(a.rail, b.rail, t), glm::mix(a.speed, b.speed, t),
            glm::mix(a.acceleration, b.acceleration, t), a.drive};
}

Ride simulate(const Track& track, const Train& train) {
    return simulate(std::make_shared<const Rails>(TrackPath(track), train.railOffset()), train);
}

Ride simulate(std::shared_ptr<const Rails> rails, const Train& train) {
    Ride ride{std::move(rails), train};
    const CoastingTrain coasting(*ride.rails, train);
    const Drives drives(*ride.rails, train);
    const auto stateFor = [&](double rail, double speed) {
        const auto [free, losses] = coasting.at(rail, speed);
        TrainState state{rail, speed, free - losses};
        drives.act(state, rideStep * static_cast<double>(ride.states.size()));
        return state;
    };

    const double entrySpeed = drives.startsInStation() ? 0.0 : ride.path().track().entrySpeed;
    ride.states.push_back(stateFor(drives.run().from, entrySpeed));
    std::optional<Outcome> outcome;
    while (!outcome && ride.states.size() < mostStates) {
        // Velocity Verlet, with the forces that depend on speed taken at its prediction.
        const TrainState last = ride.states.back();
        const double advance = rideStep * (last.speed + 0.5 * rideStep * last.acceleration);
        TrainState next = stateFor(last.rail + std::max(advance, 0.0),
                                   std::max(last.speed + rideStep * last.acceleration, 0.0));
        next.speed =
            std::max(last.speed + 0.5 * rideStep * (last.acceleration + next.acceleration), 0.0);
        outcome = outcomeAt(next, drives, coasting);
        ride.states.push_back(next);
    }

    ride.outcome = outcome.value_or(Outcome::Stalls);
    if (ride.outcome == Outcome::Completes && drives.endsInStation()) {
        ride.states.back().speed = 0.0;
        ride.states.back().acceleration = 0.0;
    }
    return ride;
}

} // namespace camelback
