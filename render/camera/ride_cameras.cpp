#include "render/camera/ride_cameras.h"

#include "core/physics/seat_forces.h"

namespace camelback {
namespace {

/// Wide, for the feeling of speed that the edges of the picture give.
constexpr double seatFieldOfView = radians(68.0);
constexpr double chaseFieldOfView = radians(60.0);
constexpr double eyeAboveHeart = 0.42;
/// Riders look where the track goes: about this many seconds ahead, but only part of the way.
constexpr double glanceAheadSeconds = 0.45;
constexpr double glanceShare = 0.45;
/// Eyes at rest look a little down, which brings the car into the picture.
constexpr double restingGazeDip = 0.1;

/// Within the rider envelope, so that the chase camera passes through whatever the train does.
constexpr double chaseAboveHeart = 1.25;
constexpr double chaseBehindTrain = 5.5;

} // namespace

double middleDistance(const Ride& ride, const TrainState& state) {
    return ride.rails->distanceAt(state.rail);
}

Camera seatCamera(const Ride& ride, const Seat& seat, const TrainState& state) {
    const Pose heart = seatPose(ride, seat, state);
    TrainState soon = state;
    soon.rail += glanceAheadSeconds * std::max(state.speed, 0.0);
    const Vec3 ahead = unitOr(seatPose(ride, seat, soon).position - heart.position +
                                  heart.frame.front, // defined at a standstill too
                              heart.frame.front);
    const Frame gaze = carried(heart.frame, normalize(mix(heart.frame.front, ahead, glanceShare) -
                                                      restingGazeDip * heart.frame.up));
    return {.pose = {heart.position + heart.frame.up * eyeAboveHeart, gaze},
            .fieldOfView = seatFieldOfView,
            .nearest = 0.15};
}

Camera chaseCamera(const Ride& ride, const TrainState& state) {
    const double middle = middleDistance(ride, state);
    const TrackPoint behind = ride.path().at(middle - 0.5 * ride.train.length() - chaseBehindTrain);
    const double lift = ride.train.hung ? -chaseAboveHeart : chaseAboveHeart;
    const Vec3 eye = behind.position + behind.frame.up * lift;
    const Vec3 sight = unitOr(ride.path().at(middle).position - eye, behind.frame.front);
    return {.pose = {eye, carried(behind.frame, sight)},
            .fieldOfView = chaseFieldOfView,
            .nearest = 0.25};
}

} // namespace camelback
