#include "core/physics/seat_forces.h"

namespace camelback {
namespace {

/// The first and second derivative of a point's position along the rails, in the rider's axes.
struct RailMotion {
    Vec3 pace;
    Vec3 bending;
};

RailMotion motionOfHeart(const RailPoint& point) {
    return {{point.stretch, 0.0, 0.0},
            {point.stretchRate, point.stretch * point.spin.z, -point.stretch * point.spin.y}};
}

/// What the car's turning adds for a point `offset` from the heart.
inline RailMotion motionAbout(const RailPoint& point, const Vec3& offset) {
    const Vec3 pace = cross(point.spin, offset);
    return {pace, cross(point.spinRate, offset) + cross(point.spin, pace)};
}

/// `skyward` is what gravity adds.
inline FeltForce feltIn(const RailMotion& motion, const TrainState& state, const Vec3& skyward) {
    const Vec3 felt = motion.bending * (square(state.speed) / gravity) +
                      motion.pace * (state.acceleration / gravity) + skyward;
    return {felt.y, felt.z, felt.x};
}

SeatSample sampleAt(const RailPoint& point, const Seat& seat, const TrainState& state) {
    const RailMotion heart = motionOfHeart(point);
    const RailMotion about = motionAbout(point, {0.0, seat.height, seat.side});
    const RailMotion motion{heart.pace + about.pace, heart.bending + about.bending};
    return {.distance = point.distance,
            .speed = length(motion.pace) * state.speed,
            .rollRate = point.spin.x * state.speed,
            .force = feltIn(motion, state, point.skyward)};
}

/// When the middle of a train that turns back first comes to `rail`, from either side.
std::optional<double> timeOfCrossing(const Ride& ride, double rail) {
    const auto beyond = [&](const TrainState& state) {
        return ride.path().closed() ? std::remainder(state.rail - rail, ride.rails->length())
                                    : state.rail - rail;
    };
    for (std::size_t index = 1; index < ride.states.size(); ++index) {
        const double before = beyond(ride.states[index - 1]);
        const double advance = ride.states[index].rail - ride.states[index - 1].rail;
        if (advance != 0.0 && before * (before + advance) <= 0.0) {
            return rideStep * (static_cast<double>(index - 1) - before / advance);
        }
    }
    return std::nullopt;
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

RowTrace traceRow(const Ride& ride, int row) {
    const double offset = ride.train.rowOffset(row);
    RowTrace trace;
    trace.centre.reserve(ride.states.size());
    trace.perMetreRight.reserve(ride.states.size());
    for (const TrainState& state : ride.states) {
        const RailPoint point = ride.rails->at(state.rail + offset);
        trace.centre.push_back({.distance = point.distance,
                                .speed = point.stretch * state.speed,
                                .rollRate = point.spin.x * state.speed,
                                .force = feltIn(motionOfHeart(point), state, point.skyward)});
        trace.perMetreRight.push_back(feltIn(motionAbout(point, {0.0, 0.0, 1.0}), state, {}));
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
    if (ride.reversals > 0) {
        return timeOfCrossing(ride, rail);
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
