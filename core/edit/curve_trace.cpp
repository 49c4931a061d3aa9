#include "core/edit/curve_trace.h"

#include "core/physics/seat_forces.h"

#include <glm/gtc/quaternion.hpp>

namespace camelback {

namespace {

/// Slower than this, a small force would bend the track into a knot.
constexpr double slowestSteered = 1.5;
/// A driven train whose speed changes by less than this, in m/s², is being held.
constexpr double heldAcceleration = 0.3;

int stepsOf(const ForceCurves& curves) {
    return static_cast<int>(std::ceil(curves.duration / rideStep));
}

/// Of a rider coasting alone, with a share of the train's losses.
double coastingAcceleration(const Train& train, const Frame& frame, double speed, double loadG) {
    return -gravity * (frame.front.y + train.rollingFriction * loadG) -
           train.dragPerMass() * square(speed);
}

Vec3 curvatureAt(const ForceCurves& curves, double time, const Frame& frame, double speed) {
    const Vec3 felt = curves.verticalG(time) * frame.up + curves.lateralG(time) * frame.right();
    return (felt - across(worldUp, frame.front)) * (gravity / square(speed));
}

/// Radians a second, about each of the world's axes.
Vec3 spinAt(const ForceCurves& curves, double time, const Frame& frame, double speed) {
    return speed * cross(frame.front, curvatureAt(curves, time, frame, speed)) +
           radians(curves.rollRateDps(time)) * frame.front;
}

Frame turnedBy(const Frame& frame, const Vec3& rotation) {
    const glm::dquat turn = glm::angleAxis(length(rotation), unitOr(rotation, worldUp));
    return frameFacing(normalize(turn * frame.front), turn * frame.up);
}

} // namespace

ForceCurves padded(ForceCurves curves, double before, double after) {
    for (Ramp* curve : {&curves.verticalG, &curves.lateralG, &curves.rollRateDps}) {
        for (RampPoint& point : curve->points) {
            point.x += before;
        }
    }
    curves.duration += before + after;
    return curves;
}

CurveTrace traceCurves(const Pose& start, double speed, const ForceCurves& curves,
                       const Train& train, const std::vector<SpeedCorrection>& corrections) {
    const int steps = stepsOf(curves);
    const double step = curves.duration / steps;
    CurveTrace trace;
    const auto steerable = [&](double wanted, double time) {
        if (wanted < slowestSteered && !trace.stallTime) {
            trace.stallTime = time;
        }
        return std::max(wanted, slowestSteered);
    };
    Pose pose = start;
    speed = steerable(speed, 0.0);
    trace.poses = {pose};
    trace.speeds = {speed};
    for (int index = 0; index < steps; ++index) {
        const double time = index * step;
        const double middle = time + 0.5 * step;
        const auto slot = static_cast<std::size_t>(index);
        const SpeedCorrection extra =
            slot < corrections.size() ? corrections[slot] : SpeedCorrection{};
        const Frame halfway =
            turnedBy(pose.frame, spinAt(curves, time, pose.frame, speed) * (0.5 * step));
        const double load = std::hypot(curves.verticalG(middle), curves.lateralG(middle));
        const double own = extra.isWhole ? 0.0 : coastingAcceleration(train, halfway, speed, load);
        const double nextSpeed = steerable(speed + (own + extra.acceleration) * step, time);
        const double meanSpeed = 0.5 * (speed + nextSpeed);

        pose.position += halfway.front * (meanSpeed * step);
        pose.frame = turnedBy(pose.frame, spinAt(curves, middle, halfway, meanSpeed) * step);
        speed = nextSpeed;
        trace.poses.push_back(pose);
        trace.speeds.push_back(speed);
    }
    trace.endCurvature = curvatureAt(curves, curves.duration, pose.frame, speed);
    trace.endTwist = radians(curves.rollRateDps(curves.duration)) / speed;
    return trace;
}

std::vector<SpeedCorrection> correctionsFrom(const Ride& ride, const ForceCurves& curves,
                                             Range times) {
    const Seat seat = seatIn(ride.train, curves.row);
    const int steps = stepsOf(curves);
    const double step = curves.duration / steps;
    const double end = std::min(times.to, ride.duration()) + 0.5 * step;
    std::vector<SpeedCorrection> corrections;
    double speed = sampleSeat(ride, seat, ride.stateAt(times.from)).speed;
    for (int index = 1; index <= steps && times.from + index * step < end; ++index) {
        const double time = times.from + index * step;
        const double nextSpeed = sampleSeat(ride, seat, ride.stateAt(time)).speed;
        const TrainState halfway = ride.stateAt(time - 0.5 * step);
        const FeltForce felt = sampleSeat(ride, seat, halfway).force;
        const bool isHeld = halfway.drive && std::abs(halfway.acceleration) < heldAcceleration;
        const double own = coastingAcceleration(ride.train, seatPose(ride, seat, halfway).frame,
                                                speed, std::hypot(felt.vertical, felt.lateral));
        corrections.push_back({(nextSpeed - speed) / step - (isHeld ? 0.0 : own), isHeld});
        speed = nextSpeed;
    }
    return corrections;
}

} // namespace camelback
