#include "core/physics/seat_forces.h"

namespace camelback {
namespace {

SeatSample sampleAt(const RailPoint& point, const Seat& seat, const TrainState& state) {
    // The first and second derivative of the seat's position along the rails, in the rider's axes.
    const Vec3 motion =
        Vec3{point.stretch, 0.0, 0.0} + cross(point.spin, {0.0, seat.height, seat.side});
    const Vec3 bending = Vec3{point.stretchRate, 0.0, 0.0} +
                         cross(point.spinRate, {0.0, seat.height, seat.side}) +
                         cross(point.spin, motion);
    const Vec3 felt = bending * (square(state.speed) / gravity) +
                      motion * (state.acceleration / gravity) + point.skyward;
    return {.distance = point.distance,
            .speed = length(motion) * state.speed,
            .rollRate = point.spin.x * state.speed,
            .force = {felt.y, felt.z, felt.x}};
}

Pose heartPose(const Ride& ride, double rail) {
    return ride.path().at(ride.rails->distanceAt(rail)).pose();
}

} // namespace

SeatSample sampleSeat(const Ride& ride, const Seat& seat, const TrainState& state) {
    return sampleAt(ride.rails->at(state.rail + ride.train.rowOffset(seat.row)), seat, state);
}

std::vector<SeatSample> traceSeat(const Ride& ride, const Seat& seat) {
    const double offset = ride.train.rowOffset(seat.row);
    std::vector<SeatSample> trace;
    trace.reserve(ride.states.size());
    for (const TrainState& state : ride.states) {
        trace.push_back(sampleAt(ride.rails->at(state.rail + offset), seat, state));
    }
    return trace;
}

Pose seatPose(const Ride& ride, const Seat& seat, const TrainState& state) {
    Pose pose = heartPose(ride, state.rail + ride.train.rowOffset(seat.row));
    pose.position += pose.frame.right() * seat.side + pose.frame.up * seat.height;
    return pose;
}

Pose carPose(const Ride& ride, int car, const TrainState& state) {
    return heartPose(ride, state.rail + ride.train.carOffset(car));
}

double travelled(const Ride& ride, const Seat& seat, const TrainState& state) {
    const double offset = ride.train.rowOffset(seat.row);
    return ride.rails->distanceAt(state.rail + offset) -
           ride.rails->distanceAt(ride.states.front().rail + offset);
}

std::optional<double> timeAtDistance(const Ride& ride, const Seat& seat, double distance) {
    constexpr double roundingSlack = 1e-6;
    const double start = ride.states.front().rail - roundingSlack;
    double rail = ride.rails->railAt(distance) - ride.train.rowOffset(seat.row);
    if (ride.path().closed()) {
        rail = start + wrap(rail - start, ride.rails->length());
    }
    const auto next = std::ranges::lower_bound(ride.states, rail, {}, &TrainState::rail);
    if (rail < start || next == ride.states.end()) {
        return std::nullopt;
    }
    if (next == ride.states.begin()) {
        return 0.0;
    }
    const double stepsEarly = (next->rail - rail) / (next->rail - (next - 1)->rail);
    return rideStep * (static_cast<double>(next - ride.states.begin()) - stepsEarly);
}

} // namespace camelback
