#include "core/edit/zoning/zone_trials.h"
#include "core/math/head.h"
#include "core/physics/speed_profile.h"

namespace camelback {
namespace {

constexpr double usualBrakeG = 0.7;

/// Brakes that prove too weak are strengthened by this factor, a few times.
constexpr double brakeRaise = 1.2;
constexpr int mostBrakeRaises = 4;

/// Without a straight for them, brakes reach back no farther from the station.
constexpr double longestBrakeRun = 150.0;
constexpr double shortestBrakeRun = 4.0;

/// The longest straight of the home stretch that comes before any turn too sharp for the unbraked
/// train.
Range homeStraightOf(const ZoneTrials& trials, const SpeedProfile& speeds) {
    const Range home{trials.homeStretchStart(), trials.lap.to};
    const std::vector<Range> straights = trials.shape.stretchesWhere(home, isStraight);
    const auto first = std::ranges::find_if(
        straights, [](Range straight) { return straight.size() >= 3.0 * shortestBrakeRun; });
    double until = first == straights.end() ? home.to : first->to;
    while (until < home.to && trials.strainAt(until, speeds.at(until)) < mostLikelyStrain) {
        until = std::min(until + 1.0, home.to);
    }
    const Range straight = trials.shape.longestWhere({home.from, until}, isStraight);
    // The far side of a low last hill passes for straight, too.
    const std::vector<Range> best = trials.shape.stretchesWhere(straight, isDeadStraight);
    const double longest = trials.shape.longestWhere(straight, isDeadStraight).size();
    const auto start =
        std::ranges::find_if(best, [longest](Range part) { return part.size() >= 0.5 * longest; });
    return {start == best.end() ? straight.from : start->from, straight.to};
}

/// That straight if it will do, or else the last of the lap.
Range brakeRunOf(const ZoneTrials& trials, const SpeedProfile& speeds, double trainLength) {
    const double home = trials.lap.to;
    const double earliest = std::max(trials.zones.back().span.to, home - longestBrakeRun);
    // Brakes act from when the first car enters until the last leaves, less the time to take hold.
    const auto suffices = [&](Range span, double strength) {
        return strength * (span.size() + 0.5 * trainLength) >= trials.headToLose(span, speeds);
    };
    const Range straight = homeStraightOf(trials, speeds);
    if (straight.size() >= shortestBrakeRun && suffices(straight, hardestBrakeG)) {
        const double needed = trials.headToLose(straight, speeds) / gentlestBrakeG + trainLength;
        return {straight.from, std::min(straight.to, straight.from + needed)};
    }
    Range run{std::max(home - shortestBrakeRun, earliest), home};
    while (run.from > earliest && !suffices(run, usualBrakeG)) {
        run.from = std::max(run.from - 1.0, earliest);
    }
    return run;
}

/// Strong enough to hold the train's speed on their steepest slope.
Zone tyresHome(const ZoneTrials& trials, double from) {
    constexpr double spareG = 0.05;
    Zone tyres = typicalZone(ZoneKind::Transport, {from, trials.lap.to});
    for (int step = 0; step < tyres.span.size(); ++step) {
        tyres.accelerationG =
            std::max(tyres.accelerationG, std::abs(trials.shape.at(from + step).pitch) + spareG);
    }
    return tyres;
}

} // namespace

void addFinalBrakes(ZoneTrials& trials, const Train& train) {
    if (trials.zones.back().span.to > trials.lap.to - shortestBrakeRun) {
        return;
    }
    const SpeedProfile speeds(trials.run(train));
    Zone brakes = trials.brakeOn(brakeRunOf(trials, speeds, train.length()), speeds, 0.0);
    brakes.speed = typicalZone(ZoneKind::Brake, {}).speed;
    const std::size_t index = trials.zones.size();
    trials.zones.push_back(brakes);
    if (trials.lap.to - brakes.span.to >= shortestBrakeRun) {
        trials.zones.push_back(tyresHome(trials, brakes.span.to));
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
