#pragma once

#include "core/physics/rails.h"
#include "core/physics/train.h"

#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace camelback {

/// Seconds between the states of a ride.
constexpr double rideStep = 0.01;

/// The train's middle at one moment, measured along the rails.
struct TrainState {
    double rail = 0.0;
    double speed = 0.0; ///< Negative while it runs backwards.
    double acceleration = 0.0;
    std::optional<ZoneKind> drive; ///< What acts on any car; none while coasting.
};

/// `place` is an index into `states`, with a fraction.
TrainState stateBetween(std::span<const TrainState> states, double place);

enum class Outcome {
    Completes, ///< It stands in the station again, or has reached the end of a track without one.
    Stalls,    ///< It came to rest on the way.
    RollsBack, ///< It failed to clear a hill.
    Overruns,  ///< It is too fast for the station to stop it, or a shuttle leaves its track.
};

/// Where the train is when its states end.
enum class Ending {
    InStation,
    OffTheEnd, ///< Of an open track.
    AtRest,
    OnRatchet, ///< Of a lift.
    OnBrakes,  ///< Of any other drive.
    Moving,    ///< It was followed no further.
};

/// One run of a train over a track.
struct Ride {
    std::shared_ptr<const Rails> rails;
    Train train;
    std::vector<TrainState> states; ///< One each `rideStep` from dispatch; never empty.
    Outcome outcome = Outcome::Completes;
    Ending ending = Ending::InStation;
    int reversals = 0; ///< How often it turns back.
    /// The state in which it first turned back against the plan, if it was followed beyond that.
    std::optional<std::size_t> failure;

    const TrackPath& path() const { return rails->path(); }
    double duration() const { return static_cast<double>(states.size() - 1) * rideStep; }
    /// Between the states; `time` is held within the ride.
    TrainState stateAt(double time) const;
    /// The state in which the run ends or fails, and where the train's middle then is.
    const TrainState& endState() const { return failure ? states[*failure] : states.back(); }
    double endDistance() const { return rails->at(endState().rail).distance; }
};

/// Runs the train from the middle of the station. Without a station, its middle row enters at the
/// track's start with the track's entry speed. Throws `Error` if the track is not valid.
Ride simulate(const Track& track, const Train& train);

/// As above, on rails already measured for a train with the same `railOffset`.
Ride simulate(std::shared_ptr<const Rails> rails, const Train& train);

/// The rest of the run of a train that starts from rest with its middle at `rail`.
Ride simulateFromRest(std::shared_ptr<const Rails> rails, const Train& train, double rail);

/// `simulate` stops where a train fails a hill. This follows it on from there, with every drive
/// trying to stop it, until it settles or is caught.
Ride followedToRest(const Ride& ride);

} // namespace camelback
