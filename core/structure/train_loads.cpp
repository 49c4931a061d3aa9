#include "core/structure/train_loads.h"

#include "core/edit/spans.h"
#include "core/physics/seat_forces.h"

namespace camelback {
namespace {

/// Between the train's positions: about a car's length, and a fraction of any span.
constexpr double positionStep = 2.0;

/// The force that gives a car its acceleration, holds it up, and drives it through the air.
Vec3 neededForce(const Ride& ride, int car, const TrainState& state, const Frame& frame) {
    const Train& train = ride.train;
    TrainState atCar = state;
    atCar.rail += train.carOffset(car) - train.rowOffset(0);
    const FeltForce felt = sampleSeat(ride, {}, atCar).force;
    const double airSpeed = state.speed + std::copysign(1.0, state.speed) * train.headwind;
    const double drag =
        state.speed == 0.0 ? 0.0 : train.dragPerMass() * airSpeed * std::abs(airSpeed);
    return train.mass() / train.cars *
           (gravity * (felt.vertical * frame.up + felt.lateral * frame.right() +
                       felt.longitudinal * frame.front) +
            drag * frame.front);
}

/// The most that any brake which the train's middle is on can slow it by.
double hardestBraking(const Ride& ride, const TrainState& state) {
    double hardest = 0.0;
    for (const Zone& zone : ride.path().track().zones) {
        if (zone.kind == ZoneKind::Brake &&
            covers(ride.path(), zone.span, ride.rails->at(state.rail).distance)) {
            hardest = std::max(hardest, zone.accelerationG * gravity);
        }
    }
    return hardest;
}

} // namespace

TrainLoad trainLoadIn(const Ride& ride, const TrainState& state) {
    const int cars = ride.train.cars;
    std::vector<Pose> poses;
    TrainLoad loads;
    double drive = 0.0; // Each car's share of what wheels, drives and brakes give along the track.
    for (int car = 0; car < cars; ++car) {
        const Pose& pose = poses.emplace_back(carPose(ride, car, state));
        const Vec3 needed = neededForce(ride, car, state, pose.frame);
        loads.push_back({ride.rails->at(state.rail + ride.train.carOffset(car)).distance,
                         pose.position, -needed});
        drive += dot(needed, pose.frame.front) / cars;
    }
    // What a car needs beyond its share comes through the couplings, and not from the track.
    for (int car = 0; car + 1 < cars; ++car) {
        const Vec3 coupling =
            unitOr(poses[car].position - poses[car + 1].position, poses[car].frame.front);
        const double tension = drive + dot(loads[car].force, poses[car].frame.front);
        loads[car].force -= tension * coupling;
        loads[car + 1].force += tension * coupling;
    }
    std::erase_if(loads, [&](const CarLoad& load) {
        return !ride.path().closed() && !Range{0.0, ride.path().length()}.contains(load.distance);
    });
    return loads;
}

std::vector<TrainLoad> designLoadsOf(const Ride& ride) {
    const Ride full = simulate(ride.rails, fullOnAHotDay(ride.train));
    std::vector<TrainLoad> loads;
    Range reached{full.states.front().rail, full.states.front().rail};
    std::optional<double> lastRail;
    for (const TrainState& state : full.states) {
        reached = {std::min(reached.from, state.rail), std::max(reached.to, state.rail)};
        if (lastRail && std::abs(state.rail - *lastRail) < positionStep) {
            continue;
        }
        lastRail = state.rail;
        loads.push_back(trainLoadIn(full, state));
        if (const double braking = hardestBraking(full, state);
            braking > std::abs(state.acceleration)) {
            loads.push_back(
                trainLoadIn(full, {state.rail, state.speed, -std::copysign(braking, state.speed)}));
        }
    }
    const double first = full.path().closed() ? reached.from : 0.0;
    for (int step = 0; step * positionStep < full.rails->length(); ++step) {
        if (const double rail = first + step * positionStep; !reached.contains(rail)) {
            loads.push_back(trainLoadIn(full, {rail}));
        }
    }
    return loads;
}

} // namespace camelback
