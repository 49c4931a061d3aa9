#include "core/io/analysis/run_outcome.h"

#include "core/physics/loss_fit.h"

#include <fmt/core.h>

namespace camelback {
namespace {

/// What becomes of a train that was followed after it failed.
std::string describeRest(const Ride& ride, UnitSystem units) {
    if (!ride.failure) {
        return {};
    }
    const std::string place =
        formatQuantity(ride.rails->at(ride.states.back().rail).distance, Unit::Metres, units, 0);
    switch (ride.ending) {
    case Ending::OnRatchet:
        return fmt::format(" The lift's ratchet catches it at {}.", place);
    case Ending::InStation:
    case Ending::OnBrakes:
        return fmt::format(" It is braked to a stop at {}.", place);
    case Ending::AtRest:
        return fmt::format(" It settles at {}.", place);
    case Ending::OffTheEnd:
        return " It runs off the end of the track.";
    case Ending::Moving:
        break;
    }
    return " A quarter of an hour later it is still swinging.";
}

} // namespace

std::string describeOutcome(const Ride& ride, UnitSystem units) {
    const std::string place = formatQuantity(ride.endDistance(), Unit::Metres, units, 0);
    switch (ride.outcome) {
    case Outcome::Stalls:
        return fmt::format("The train stalls at {}.", place);
    case Outcome::RollsBack:
        return fmt::format("The train fails to clear the hill at {}, and rolls back.{}", place,
                           describeRest(ride, units));
    case Outcome::Overruns:
        return ride.ending == Ending::OffTheEnd
                   ? "The train runs off the end of the track."
                   : "The train gets round, but too fast for the station to stop it.";
    case Outcome::Completes:
        break;
    }
    const std::string_view openEnding =
        ride.ending == Ending::InStation ? "returns to the station" : "reaches the end";
    return fmt::format("The train {} in {:.1f} s.",
                       ride.path().closed() ? "completes its lap" : openEnding, ride.duration());
}

std::optional<double> coldStallOf(const Ride& ride) {
    if (!getsRound(ride)) {
        return std::nullopt;
    }
    const Ride cold = simulate(ride.rails, emptyOnAColdDay(ride.train));
    return getsRound(cold) ? std::nullopt : std::optional(cold.endDistance());
}

std::string describeColdStall(double distance, UnitSystem units) {
    return fmt::format("Empty on a cold day, it stalls at {}.",
                       formatQuantity(distance, Unit::Metres, units, 0));
}

} // namespace camelback
