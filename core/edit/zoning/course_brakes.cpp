#include "core/edit/zoning/zone_trials.h"
#include "core/physics/loss_fit.h"

#include <algorithm>

namespace camelback {
namespace {

constexpr double shortestCourseBrake = 8.0;
constexpr Range courseBrakePitch{radians(-8.0), radians(2.0)};
/// A train that is stopped there must be able to roll away down at least this much.
constexpr double leastFallAfterBrake = 4.0;
/// The speeds tried are this far apart.
constexpr double brakeSpeedStep = 1.0;
/// A brake is believed if it takes this share off the strain that follows.
constexpr double tellingRelief = 0.25;

bool suitsACourseBrake(const ShapeSample& sample) {
    return isDeadStraight(sample) && courseBrakePitch.contains(sample.pitch);
}

/// The stretches between the summit and the home stretch that could hold a brake, and hold no
/// drive.
std::vector<Range> courseBrakeRuns(const ZoneTrials& trials, double trainLength) {
    const double summit = trials.shape.summitWithin(trials.lap);
    const double home = trials.homeStretchStart();
    // The top of a lift is level too.
    constexpr double leastFirstFall = 3.0;
    const double top = trials.shape.at(summit).height;
    const double start =
        trials.shape.reachWhile(summit, std::max(summit, home), [top](const ShapeSample& sample) {
            return sample.height > top - leastFirstFall;
        });
    std::vector<Range> runs = trials.shape.stretchesWhere({start, home}, suitsACourseBrake);
    std::erase_if(runs, [&](Range run) {
        const auto meets = [&](const Zone& zone) {
            return zone.span.from < run.to + trainLength && zone.span.to > run.from - trainLength;
        };
        return run.size() < shortestCourseBrake || std::ranges::any_of(trials.zones, meets);
    });
    return runs;
}

/// The root of the mean square over `span`.
double strainOver(Range span, const ZoneTrials& trials, const SpeedProfile& speeds) {
    double sum = 0.0;
    for (int step = 0; step < span.size(); ++step) {
        sum += square(trials.strainAt(span.from + step, speeds.at(span.from + step)));
    }
    return std::sqrt(sum / std::max(span.size(), 1.0));
}

bool reachesHome(const ZoneTrials& trials, const Ride& ride, double home) {
    return getsRound(ride) ||
           trials.lap.from + wrap(ride.endDistance() - trials.lap.from, trials.shape.length()) >
               home;
}

/// The brake on `run` that best suits the track from there to `until`; none if it seems not to have
/// had one.
std::optional<Zone> courseBrakeOn(Range run, double until, const ZoneTrials& trials,
                                  const Train& train) {
    const double home = trials.homeStretchStart();
    const SpeedProfile unbraked(trials.run(train));
    const SpeedProfile fastest(trials.run(fullOnAHotDay(train)));
    const Range after{run.to, until};
    const double freeStrain = strainOver(after, trials, unbraked);
    const double freeSpeed = std::ceil(fastest.at(run.from));

    Zone best = trials.brakeOn(run, fastest, freeSpeed);
    double leastStrain = freeStrain;
    ZoneTrials braked = trials;
    Zone& tried = braked.zones.emplace_back(best);
    while (tried.speed - brakeSpeedStep >= typicalZone(ZoneKind::Brake, {}).speed) {
        tried = trials.brakeOn(run, fastest, tried.speed - brakeSpeedStep);
        if (!reachesHome(braked, braked.run(emptyOnAColdDay(train)), home)) {
            break;
        }
        // The smallest gain is no reason for a slower train.
        constexpr double leastGain = 0.01;
        if (const double strain = strainOver(after, trials, SpeedProfile(braked.run(train)));
            strain < leastStrain - leastGain) {
            leastStrain = strain;
            best = tried;
        }
    }
    const bool isTelling = leastStrain < (1.0 - tellingRelief) * freeStrain;
    const bool isRaised = trials.shape.heightsWithin(after).from <
                          trials.shape.at(run.to).height - leastFallAfterBrake;
    return isTelling || isRaised ? std::optional(best) : std::nullopt;
}

} // namespace

void addCourseBrakes(ZoneTrials& trials, const Train& train) {
    const std::vector<Range> runs = courseBrakeRuns(trials, train.length());
    for (std::size_t index = 0; index < runs.size(); ++index) {
        const Range run = runs[index];
        const auto next = std::ranges::upper_bound(trials.zones, run.to, {},
                                                   [](const Zone& zone) { return zone.span.from; });
        double until = next == trials.zones.end() ? trials.homeStretchStart() : next->span.from;
        until = index + 1 < runs.size() ? std::min(until, runs[index + 1].from) : until;
        if (const std::optional<Zone> brake = courseBrakeOn(run, until, trials, train)) {
            trials.zones.insert(next, *brake);
        }
    }
}

} // namespace camelback
