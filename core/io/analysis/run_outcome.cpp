#include "core/io/analysis/run_outcome.h"

#include "core/physics/loss_fit.h"

#include <fmt/core.h>

namespace camelback {

std::string describeOutcome(const Ride& ride, UnitSystem units) {
    const std::string place = formatQuantity(ride.endDistance(), Unit::Metres, units, 0);
    switch (ride.outcome) {
    case Outcome::Stalls:
        return fmt::format("The train stalls at {}.", place);
    case Outcome::RollsBack:
        return fmt::format("The train fails to clear the hill at {}, and rolls back.", place);
    case Outcome::Overruns:
        return "The train gets round, but too fast for the station to stop it.";
    case Outcome::Completes:
        break;
    }
    return fmt::format("The train {} in {:.1f} s.",
                       ride.path().closed() ? "completes its lap" : "reaches the end",
                       ride.duration());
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
