#pragma once

#include "core/physics/rails.h"
#include "core/physics/train.h"

#include <memory>
#include <optional>
#include <vector>

namespace camelback {

/// Seconds between the states of a ride.
constexpr double rideStep = 0.01;

/// The train's middle at one moment, measured along the rails.
struct TrainState {
    double rail = 0.0;
    double speed = 0.0;
    double acceleration = 0.0;
    std::optional<ZoneKind> drive; ///< What acts on any car; none while coasting.
};

enum class Outcome {
    Completes, ///< It stands in the station again, or has reached the end of a track without one.
    Stalls,    ///< It came to rest on the way.
    RollsBack, ///< It failed to clear a hill.
    Overruns,  ///< It got round, but too fast for the station to stop it.
};

/// One run of a train over a track.
struct Ride {
    std::shared_ptr<const Rails> rails;
    Train train;
    std::vector<TrainState> states; ///< One each `rideStep` from dispatch; never empty.
    Outcome outcome = Outcome::Completes;

    const TrackPath& path() const { return rails->path(); }
    double duration() const { return static_cast<double>(states.size() - 1) * rideStep; }
    /// Between the states; `time` is held within the ride.
    TrainState stateAt(double time) const;
    /// Where along the heartline the train's middle is when the run ends.
    double endDistance() const { return rails->at(states.back().rail).distance; }
};

/// Runs the train from the middle of the station. Without a station, its middle row enters at the
/// track's start with the track's entry speed. Throws `Error` if the track is not valid.
Ride simulate(const Track& track, const Train& train);

/// As above, on rails already measured for a train with the same `railOffset`.
Ride simulate(std::shared_ptr<const Rails> rails, const Train& train);

} // namespace camelback
