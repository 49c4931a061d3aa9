#pragma once

#include "core/physics/ride.h"

#include <optional>
#include <vector>

namespace camelback {

/// What a rider feels, in g: acceleration plus 1 g upward, along the rider's up, right and front.
struct FeltForce {
    double vertical = 1.0;
    double lateral = 0.0;
    double longitudinal = 0.0;

    bool operator==(const FeltForce&) const = default;
};

/// One seat at one moment.
struct SeatSample {
    /// Of the seat's row along the heartline, from the track's start. It lies within the lap on a
    /// circuit, and may lie beyond the ends of an open track.
    double distance = 0.0;
    double speed = 0.0;    ///< The seat's own; negative backwards.
    double rollRate = 0.0; ///< Spin about the front, radians a second, positive to the right.
    FeltForce force;
};

SeatSample sampleSeat(const Ride& ride, const Seat& seat, const TrainState& state);

/// A sample for each of the ride's states.
std::vector<SeatSample> traceSeat(const Ride& ride, const Seat& seat);

/// A whole row at the heart's height. Forces are linear in a seat's offset, so a seat `side` metres
/// to the right feels the centre's force plus `side` times `perMetreRight`.
struct RowTrace {
    std::vector<SeatSample> centre;
    std::vector<FeltForce> perMetreRight;
};

RowTrace traceRow(const Ride& ride, int row);

/// Where the seat is and how it faces.
Pose seatPose(const Ride& ride, const Seat& seat, const TrainState& state);

/// The heart in the middle of a car; 0 is the front one.
Pose carPose(const Ride& ride, int car, const TrainState& state);

/// How far the seat's row has come along the heartline since dispatch.
double travelled(const Ride& ride, const Seat& seat, const TrainState& state);

/// When the seat's row first passes `distance`; none if it never does.
std::optional<double> timeAtDistance(const Ride& ride, const Seat& seat, double distance);

} // namespace camelback
