#include "render/camera/ride_cameras.h"

#include "core/physics/seat_forces.h"

namespace camelback {
namespace {

constexpr double eyeAboveHeart = 0.42;
/// Riders look where the track goes: about this many seconds ahead, but only part of the way.
constexpr double glanceAheadSeconds = 0.45;
constexpr double glanceShare = 0.45;

/// Within the rider envelope, so that the chase camera passes through whatever the train does.
constexpr double chaseAboveHeart = 1.25;
constexpr double chaseBehindTrain = 5.5;

constexpr double standSpacing = 90.0;
constexpr double standFromTrack = 26.0;
/// Above the tree tops, or else most stands would look at leaves.
constexpr double standAboveGround = 15.0;

double middleDistance(const Ride& ride, double time) {
    return ride.rails->distanceAt(ride.stateAt(time).rail);
}

/// The middle of the stretch of track that one stand covers. The first is centred on the train's
/// place at dispatch, so there is no cut between laps.
double coveredDistance(const Ride& ride, double distance) {
    const double lap = ride.path().length();
    const double spacing = lap / std::max(1.0, std::round(lap / standSpacing));
    const double start = middleDistance(ride, 0.0);
    return start + spacing * std::round((distance - start) / spacing);
}

/// On whichever side of the track has the ride's far side as its backdrop.
Vec3 standBeside(const TrackPath& path, const Terrain& terrain, double distance) {
    const TrackPoint point = path.at(distance);
    const Vec3 opposite = path.at(distance + 0.5 * path.length()).position;
    const Vec3 side = unitOr(cross(point.frame.front, worldUp), Vec3(1.0, 0.0, 0.0));
    const double outward = dot(point.position - opposite, side) < 0.0 ? -1.0 : 1.0;
    const Vec2 place = inPlan(point.position + side * (outward * standFromTrack));
    const double ground = terrain.heightAt(place);
    return atHeight(place, std::max(ground + standAboveGround, point.position.y - 4.0));
}

} // namespace

Camera seatCamera(const Ride& ride, const Seat& seat, double time) {
    const TrainState state = ride.stateAt(time);
    const Pose heart = seatPose(ride, seat, state);
    TrainState soon = state;
    soon.rail += glanceAheadSeconds * std::abs(state.speed);
    const Vec3 ahead = unitOr(seatPose(ride, seat, soon).position - heart.position +
                                  heart.frame.front, // defined at a standstill too
                              heart.frame.front);
    const Frame gaze = carried(heart.frame, normalize(mix(heart.frame.front, ahead, glanceShare)));
    return {.pose = {heart.position + heart.frame.up * eyeAboveHeart, gaze},
            .fieldOfView = radians(68.0),
            .nearest = 0.15};
}

Camera chaseCamera(const Ride& ride, double time) {
    const double middle = middleDistance(ride, time);
    const TrackPoint behind = ride.path().at(middle - 0.5 * ride.train.length() - chaseBehindTrain);
    const double lift = ride.train.hung ? -chaseAboveHeart : chaseAboveHeart;
    const Vec3 eye = behind.position + behind.frame.up * lift;
    const Vec3 sight = unitOr(ride.path().at(middle).position - eye, behind.frame.front);
    return {
        .pose = {eye, carried(behind.frame, sight)}, .fieldOfView = radians(60.0), .nearest = 0.25};
}

Camera tracksideCamera(const Ride& ride, const Terrain& terrain, double time) {
    const double middle = middleDistance(ride, time);
    const Vec3 eye = standBeside(ride.path(), terrain, coveredDistance(ride, middle));
    const Vec3 sight = ride.path().at(middle).position - eye;
    const double halfPicture = 4.0 + 0.6 * ride.train.length();
    return {.pose = {eye, frameFacing(unitOr(sight, Frame{}.front))},
            .fieldOfView = std::min(2.0 * std::atan2(halfPicture, length(sight)), radians(70.0)),
            .nearest = 0.5};
}

} // namespace camelback
