#include "core/sound/sound_source.h"

#include "core/physics/seat_forces.h"

namespace camelback {
namespace {

constexpr double speedOfSound = 343.0;
/// Nearer than this a train grows no louder, as it is no longer a point.
constexpr double fullLoudnessRange = 16.0;
/// The chase camera's place: its loudness, and its share of a rider's wind.
constexpr double followingLoudness = 0.8;
constexpr double followingWind = 0.55;
/// A drive that changes the speed by this much is at its loudest.
constexpr double loudestDriveG = 0.8;
/// Motors and tyres are heard a little even while they only hold a speed.
constexpr double idlingShare = 0.3;
/// The echo swells over this distance at a tunnel's mouth.
constexpr double tunnelMouth = 6.0;

/// How far `distance` lies inside `span`, negative outside, on a track that may wrap.
double depthAlong(const TrackPath& path, const Range& span, double distance) {
    const double offset = distance - span.middle();
    return 0.5 * span.size() -
           std::abs(path.closed() ? std::remainder(offset, path.length()) : offset);
}

double enclosureAt(const SoundSource& source, double distance) {
    double enclosure = 0.0;
    for (const Range& tunnel : source.tunnels) {
        enclosure = std::max(
            enclosure, ease(0.5 + depthAlong(source.ride->path(), tunnel, distance) / tunnelMouth));
    }
    return enclosure;
}

/// Of the nearest brake.
Mechanism brakeMechanismAt(const TrackPath& path, double distance) {
    const auto nearness = [&](const Zone& zone) {
        return std::pair(zone.kind == ZoneKind::Brake, depthAlong(path, zone.span, distance));
    };
    return std::ranges::max_element(path.track().zones, {}, nearness)->mechanism;
}

void addDrive(Audible& heard, const Ride& ride, const TrainState& state) {
    if (!state.drive) {
        return;
    }
    const double effort = std::min(std::abs(state.acceleration) / (loudestDriveG * gravity), 1.0);
    const bool slows = state.acceleration * state.speed < 0.0;
    switch (*state.drive) {
    case ZoneKind::Lift:
        heard.chain = 1.0;
        break;
    case ZoneKind::Launch:
        heard.launch = std::lerp(idlingShare, 1.0, effort);
        break;
    case ZoneKind::Brake: {
        const bool magnetic = brakeMechanismAt(ride.path(), ride.rails->distanceAt(state.rail)) ==
                              Mechanism::Magnetic;
        (magnetic ? heard.magneticBrake : heard.frictionBrake) = slows ? effort : 0.0;
        break;
    }
    case ZoneKind::Station:
    case ZoneKind::Transport:
        heard.tyres = std::lerp(idlingShare, 1.0, effort);
        break;
    }
}

Audible trainAt(const SoundSource& source, const Seat& seat, const TrainState& state) {
    const SeatSample sample = sampleSeat(*source.ride, seat, state);
    Audible heard{.rail = state.rail,
                  .speed = std::abs(state.speed),
                  .loadG = std::hypot(sample.force.vertical, sample.force.lateral),
                  .enclosure = enclosureAt(source, sample.distance)};
    addDrive(heard, *source.ride, state);
    return heard;
}

Audible heardStanding(const SoundSource& source, const Pose& ears, double time) {
    // Each round cuts the error by the train's share of the speed of sound.
    constexpr int delayRounds = 4;
    const Ride& ride = *source.ride;
    TrainState state;
    Pose train;
    double range = 0.0;
    for (int round = 0; round < delayRounds; ++round) {
        state = ride.stateAt(time - range / speedOfSound);
        train = ride.path().at(ride.rails->distanceAt(state.rail)).pose();
        range = distance(train.position, ears.position);
    }
    const Vec3 towardsTrain = unitOr(train.position - ears.position, ears.frame.front);
    const double receding = state.speed * dot(train.frame.front, towardsTrain);

    Audible heard = trainAt(source, seatIn(ride.train, RowChoice::Middle), state);
    heard.range = range;
    heard.loudness = fullLoudnessRange / std::max(range, fullLoudnessRange);
    heard.doppler = speedOfSound / (speedOfSound + std::max(receding, -0.5 * speedOfSound));
    heard.pan = dot(towardsTrain, ears.frame.right());
    return heard;
}

} // namespace

Audible audibleAt(const SoundSource& source, const Listener& listener, double time) {
    if (listener.place == Listener::Place::Standing) {
        return heardStanding(source, listener.pose, time);
    }
    const Ride& ride = *source.ride;
    const bool seated = listener.place == Listener::Place::InSeat;
    Audible heard = trainAt(source, seated ? listener.seat : seatIn(ride.train, RowChoice::Back),
                            ride.stateAt(time));
    heard.airSpeed = heard.speed * (seated ? 1.0 : followingWind);
    heard.loudness = seated ? 1.0 : followingLoudness;
    return heard;
}

} // namespace camelback
