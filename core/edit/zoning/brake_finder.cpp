#include "core/edit/zoning/zone_trials.h"
#include "core/math/head.h"
#include "core/physics/speed_profile.h"

namespace camelback {
namespace {

constexpr double gentlestBrakeG = 0.4;
constexpr double usualBrakeG = 0.7;
constexpr double hardestBrakeG = 0.9;
/// Brakes that prove too weak are strengthened by this factor, a few times.
constexpr double brakeRaise = 1.2;
constexpr int mostBrakeRaises = 4;

/// How far before the station the brakes are looked for, over track that is no steeper than this.
constexpr double longestHomeStretch = 150.0;
constexpr double steepestHomeStretch = radians(12.0);
constexpr double shortestBrakeRun = 4.0;

/// Metres of head that brakes over `span` have to take from the train.
double headToLose(const ZoneTrials& trials, const SpeedProfile& speeds, Range span) {
    const double fall = trials.shape.at(span.from).height - trials.shape.at(span.to).height;
    return std::max(headOf(speeds.at(span.from)) + fall, 0.0);
}

/// The longest straight of the home stretch if that will do, or else the last of the lap.
Range brakeRunOf(const ZoneTrials& trials, const SpeedProfile& speeds, double trainLength) {
    const double home = trials.lap.to;
    const double earliest = std::max(trials.zones.back().span.to, home - longestHomeStretch);
    const double levelFrom = trials.shape.reachWhile(home, earliest, [](const ShapeSample& sample) {
        return std::abs(sample.pitch) < steepestHomeStretch;
    });
    // Brakes act from when the first car enters until the last leaves, less the time to take hold.
    const auto suffices = [&](Range span, double strength) {
        return strength * (span.size() + 0.5 * trainLength) >= headToLose(trials, speeds, span);
    };
    const Range straight = trials.shape.longestWhere({levelFrom, home}, isStraight);
    if (straight.size() >= shortestBrakeRun && suffices(straight, hardestBrakeG)) {
        const double needed = headToLose(trials, speeds, straight) / gentlestBrakeG + trainLength;
        return {straight.from, std::min(straight.to, straight.from + needed)};
    }
    Range run{std::max(home - shortestBrakeRun, earliest), home};
    while (run.from > earliest && !suffices(run, usualBrakeG)) {
        run.from = std::max(run.from - 1.0, earliest);
    }
    return run;
}

} // namespace

void addFinalBrakes(ZoneTrials& trials, const Train& train) {
    if (trials.zones.back().span.to > trials.lap.to - shortestBrakeRun) {
        return;
    }
    const SpeedProfile speeds(trials.run(train));
    Zone brakes = typicalZone(ZoneKind::Brake, brakeRunOf(trials, speeds, train.length()));
    brakes.accelerationG = std::clamp(headToLose(trials, speeds, brakes.span) / brakes.span.size(),
                                      gentlestBrakeG, hardestBrakeG);
    const std::size_t index = trials.zones.size();
    trials.zones.push_back(brakes);
    if (trials.lap.to - brakes.span.to >= shortestBrakeRun) {
        trials.zones.push_back(typicalZone(ZoneKind::Transport, {brakes.span.to, trials.lap.to}));
    }

    const double leaving = brakes.span.to + 0.5 * train.length();
    for (int raise = 0; raise < mostBrakeRaises; ++raise) {
        const Ride ride = trials.run(train);
        const bool tooFast = ride.outcome == Outcome::Completes &&
                             SpeedProfile(ride).at(leaving - train.carLength) > brakes.speed + 1.0;
        if (!tooFast && ride.outcome != Outcome::Overruns) {
            break;
        }
        trials.zones[index].accelerationG *= brakeRaise;
    }
}

} // namespace camelback
