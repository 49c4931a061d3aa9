#include "core/edit/refit/settle.h"

#include "core/edit/passing.h"
#include "core/edit/refit/mending.h"
#include "core/edit/spans.h"
#include "core/math/error.h"
#include "core/math/head.h"
#include "core/physics/inversions.h"
#include "core/safety/check_ride.h"
#include "core/safety/check_shape.h"

namespace camelback {
namespace {

constexpr int mostRounds = 10;
constexpr int stepsInARound = 25;
/// Rounds in which the faults may fail to lessen.
constexpr int mostIdleRounds = 3;
/// Once a simulation corrects no force by more than this, the refit knows the train well enough.
constexpr double calibratedG = 0.04;
constexpr int mostCalibrations = 4;
/// A demand is met within this many of its grains, and the designer's range within the next.
constexpr double metGrains = 7.0;
constexpr double rangeGrains = 4.0;
constexpr int mostShareTrials = 5;
/// The root mean square by which a change of length may alter the vertical g.
constexpr double mostDriftG = 0.12;

void sortOut(Settled& settled, Findings findings, const TrackPath& given, const TrackPath& bent,
             const Standard& standard) {
    for (Finding& finding : findings) {
        const double place = placeOn(given, given.distanceAt(bent.parameterAt(finding.place)));
        const auto tells = [&](const Finding& known) {
            return tellsOf(known, finding, place, given.length());
        };
        const auto asks = [&](const Finding& known) {
            return known.severity == finding.severity && tells(known);
        };
        if (isFelt(finding.rule) && isOpenEnd(bent, finding.span.to + samePlace)) {
            continue; // The jolt of running off the end is no fault of the track.
        }
        if (std::ranges::any_of(standard.unwanted, asks)) {
            settled.unmended.push_back(std::move(finding));
        } else if (finding.severity == Severity::Error &&
                   std::ranges::none_of(standard.tolerated, tells)) {
            settled.newErrors.push_back(std::move(finding));
        }
    }
}

double faultinessOf(const Settled& settled) {
    double sum = 0.0;
    for (const Findings* findings : {&settled.newErrors, &settled.unmended}) {
        for (const Finding& finding : *findings) {
            sum += 1.0 + std::min(gravityOf(finding), 1.0);
        }
    }
    return sum;
}

const SpotGoal* unmetDemand(const Refit& refit, const Aims& aims) {
    const auto unmet = std::ranges::find_if(aims.goals, [&](const SpotGoal& goal) {
        return goal.firmness == Firmness::Demand &&
               std::abs(refit.reached(goal, aims) - goal.value) >
                   metGrains * grainOf(goal.quantity);
    });
    return unmet == aims.goals.end() ? nullptr : &*unmet;
}

/// Where a measure that the designer sets a range for is farthest outside it, if it is.
std::optional<Hindrance> outOfRange(const Refit& refit, const Aims& aims) {
    std::optional<Hindrance> found;
    double worst = rangeGrains;
    for (const Measure measure : designersMeasures) {
        for (std::size_t spot = 0; spot < aims.spots.size(); ++spot) {
            const double grains =
                (refit.measuredAt(spot)[measure] - aims.spots[spot].ceilings[measure]) /
                infoOf(measure).grain;
            if (grains > worst) {
                worst = grains;
                found = {measure, spot};
            }
        }
    }
    return found;
}

/// The pin that holds a spot, or so nearly that it cannot go far.
const Range* pinNear(const Refit& refit, std::size_t spot) {
    constexpr double heldTime = 2.0;
    const Spot& at = refit.spots()[spot];
    const double reach = heldTime * speedFrom(at.movingHead(RowChoice::Middle));
    for (const Range& pin : refit.setting().pins) {
        if (covers(refit.path(), {pin.from - reach, pin.to + reach}, at.distance)) {
            return &pin;
        }
    }
    return nullptr;
}

/// Any length can be had by drawing out the straights, but what comes of that is a duller ride.
bool isDrawnOut(const Refit& refit, const Aims& aims) {
    if (std::ranges::find(aims.goals, Quantity::Length, &SpotGoal::quantity) == aims.goals.end()) {
        return false;
    }
    double squaredDrift = 0.0;
    double duration = 0.0;
    for (std::size_t index = 0; index < aims.spots.size(); ++index) {
        const Spot& spot = refit.spots()[index];
        if (aims.spots[index].hold == Hold::Usual) {
            squaredDrift += spot.duration * square(refit.measuredAt(index)[Measure::HighestG] -
                                                   spot.measured[Measure::HighestG]);
            duration += spot.duration;
        }
    }
    return squaredDrift > duration * square(mostDriftG);
}

int inversionsOf(const TrackPath& path) {
    return inversionsWithin(path, {0.0, path.length()});
}

std::string describeError(const Finding& finding) {
    std::string title(titleOf(finding.rule));
    title.front() = static_cast<char>(std::tolower(title.front()));
    const std::string figures = formatFigures(finding, UnitSystem::Metric);
    return fmt::format("it would leave a finding at {:.0f} m ({}{}{})", finding.place, title,
                       figures.empty() ? "" : ": ", figures);
}

} // namespace

Findings findingsOf(const Ride& ride, const RefitSetting& setting) {
    Findings findings = checkRide(ride, setting.site, setting.safety);
    if (setting.digsCuttings) {
        std::erase_if(findings,
                      [](const Finding& finding) { return finding.rule == Rule::GroundClearance; });
        std::ranges::move(
            checkCuttings(ride.path(), ride.train, *setting.site.terrain, setting.safety),
            std::back_inserter(findings));
    }
    return findings;
}

Standard Standard::noWorseThan(const Refit& refit) {
    return {findingsOf(simulate(refit.path().track(), refit.setting().train), refit.setting())};
}

Settled settle(Refit& refit, Aims& aims, const Standard& standard, const Progress& progress) {
    const Train& train = refit.setting().train;
    double leastFaultiness = std::numeric_limits<double>::max();
    for (int round = 1, idleRounds = 0;; ++round) {
        refit.bend(aims, stepsInARound, progress);
        Settled settled{refit.edit(aims)};
        const Ride ride = simulate(settled.edit.track, train);
        const TrackPath& bent = ride.path();
        const Ride through = bent.closed() ? ride : simulateThrough(bent.track(), train);
        const bool calibrated =
            refit.calibrate(bent, through) < calibratedG || round >= mostCalibrations;
        settled.drawnMissG = standard.reaim ? standard.reaim(aims, bent, through) : 0.0;
        const bool aimed = settled.drawnMissG < closelyFollowedG;
        sortOut(settled, findingsOf(ride, refit.setting()), refit.path(), bent, standard);

        const double faultiness = faultinessOf(settled);
        idleRounds += static_cast<int>(faultiness > 0.0 && faultiness > 0.98 * leastFaultiness);
        leastFaultiness = std::min(leastFaultiness, faultiness);
        if ((settled.isSound() && calibrated && aimed) || round == mostRounds ||
            idleRounds == mostIdleRounds) {
            return settled;
        }
        for (const Findings* findings : {&settled.newErrors, &settled.unmended}) {
            for (const Finding& finding : *findings) {
                aimToMend(aims, refit, bent, finding);
            }
        }
    }
}

std::string obstacleTo(const Settled& settled, const Refit& refit, const Aims& aims) {
    if (isDrawnOut(refit, aims)) {
        return "the ride would lose its forces";
    }
    const SpotGoal* demand = unmetDemand(refit, aims);
    const std::optional<Hindrance> stray = outOfRange(refit, aims);
    const bool keepsInversions =
        !aims.keepsInversions ||
        inversionsOf(TrackPath(settled.edit.track)) == inversionsOf(refit.path());
    if (demand == nullptr && !stray && keepsInversions && settled.isSound() &&
        settled.drawnMissG <= forceToleranceG) {
        return {};
    }
    const auto placeOf = [&](std::size_t spot) {
        return placeOn(refit.path(), refit.spots()[spot].distance);
    };
    const std::optional<Hindrance> hindrance = refit.hindrance(aims);
    std::optional<std::size_t> strained = hindrance ? std::optional(hindrance->spot) : std::nullopt;
    if (demand != nullptr && demand->quantity != Quantity::Length) {
        strained = demand->spot;
    }
    if (const Range* pin = strained ? pinNear(refit, *strained) : nullptr) {
        return fmt::format("the pin at {:.0f} m holds the track", pin->from);
    }
    if (!settled.isSound()) {
        return describeError(settled.newErrors.empty() ? settled.unmended.front()
                                                       : settled.newErrors.front());
    }
    if (!keepsInversions) {
        return "it would lose an inversion or gain one";
    }
    if (hindrance) {
        return fmt::format("{} at {:.0f} m is in the way", infoOf(hindrance->measure).hindrance,
                           placeOf(hindrance->spot));
    }
    return settled.drawnMissG > forceToleranceG
               ? "the curves change faster than the track can follow"
               : "the rest of the ride would lose its forces";
}

Reached reachFor(const Refit& start, const std::function<Target(double share)>& targetFor,
                 const Progress& progress) {
    std::optional<Reached> best;
    std::string obstacle;
    Refit sound = start;
    Range shares{0.0, 1.0};
    for (int trial = 0; trial <= mostShareTrials && shares.from < 1.0; ++trial) {
        const double share = trial == 0 ? 1.0 : shares.middle();
        Refit refit = sound;
        auto [aims, standard] = targetFor(share);
        std::string inTheWay;
        try {
            Settled settled = settle(refit, aims, standard, progress);
            inTheWay = obstacleTo(settled, refit, aims);
            if (inTheWay.empty()) {
                best = {std::move(settled.edit), share};
                sound = std::move(refit);
            }
        } catch (const Error& /*folded*/) {
            inTheWay = "the track would fold";
        }
        (inTheWay.empty() ? shares.from : shares.to) = share;
        obstacle = inTheWay.empty() ? obstacle : inTheWay;
    }
    if (!best) {
        throw Error("the ride cannot be bent that way: {}", obstacle);
    }
    best->obstacle = obstacle;
    return *std::move(best);
}

} // namespace camelback
