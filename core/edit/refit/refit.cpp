#include "core/edit/refit/refit.h"

#include "core/edit/passing.h"
#include "core/edit/refit/residuals.h"
#include "core/edit/refit/spot_measures.h"
#include "core/edit/spans.h"
#include "core/edit/zone_edits.h"
#include "core/math/error.h"
#include "core/math/head.h"
#include "core/math/least_squares.h"
#include "core/physics/inversions.h"
#include "core/physics/runs.h"
#include "core/physics/speed_profile.h"
#include "core/safety/slices.h"

namespace camelback {
namespace {

/// No step moves the track farther than this, beyond which the residuals are far from linear and
/// track could pass through other track unseen.
constexpr double longestStep = 5.0;
constexpr double usualMobility = 5.0;
/// A spot's duration is reckoned at no less than this speed.
constexpr double slowestSpotSpeed = 4.0;
/// A drive has the train at its speed when it is within this many metres a second of it.
constexpr double chainSlack = 0.2;
constexpr double brakeSlack = 1.5;

/// The share of a limit that leaves room for the outer seats and for what lies between spots.
constexpr double safeShare = 0.96;
constexpr double safeOnsetShare = 0.88;
/// Out of the seat the limit is the same from half a second to several.
constexpr double usualAirtime = 1.0;
/// The height of the rider's up that leaves no doubt whether track counts as an inversion.
constexpr double clearlyUpright = 0.1;
constexpr double clearlyInverted = 0.8;
constexpr double clearlyNotInverted = 0.55;
constexpr double spareColdHead = 0.25;
/// Beyond the riders' reach: to the ground, for footers, and to all else.
constexpr double groundMargin = 0.4;
constexpr double plotMargin = 0.15;

/// Whether the zone at `index` sets the train's speed at a spot. A chain does until the train pulls
/// away from it, and a brake if it gets the train down to its speed.
bool setsSpeed(const Zone& zone, const Spot& spot, double exitSpeed) {
    const double speed = speedFrom(std::max(spot.heads[indexOf(RowChoice::Middle)], 0.0));
    if (zone.kind == ZoneKind::Lift) {
        return speed < zone.speed + chainSlack;
    }
    return zone.kind == ZoneKind::Launch || zone.pause > 0.0 || exitSpeed < zone.speed + brakeSlack;
}

void markDrives(std::vector<Spot>& spots, const TrackPath& path, const Ride& ride) {
    const SpeedProfile speeds(ride);
    const double halfTrain = ride.train.carOffset(0);
    for (const Zone& zone : path.track().zones) {
        // After a pause the train coasts from where it stood.
        const Range reach{zone.span.from - halfTrain,
                          zone.span.to + (zone.pause > 0.0 ? -halfTrain : halfTrain)};
        for (Spot& spot : spots) {
            spot.driven = spot.driven || (covers(path, reach, spot.distance) &&
                                          setsSpeed(zone, spot, speeds.at(reach.to)));
        }
    }
}

void timeSpots(std::vector<Spot>& spots) {
    const auto speedAt = [](const Spot& spot) {
        return speedFrom(
            std::max(spot.heads[indexOf(RowChoice::Middle)], headOf(slowestSpotSpeed)));
    };
    for (std::size_t index = 1; index < spots.size(); ++index) {
        Spot& last = spots[index - 1];
        Spot& spot = spots[index];
        const double step = 2.0 * (spot.distance - last.distance) / (speedAt(last) + speedAt(spot));
        spot.time = last.time + step;
        last.duration += 0.5 * step;
        spot.duration += 0.5 * step;
    }
}

/// Holds each inversion upside down at its top and upright before the next, and the rest of the
/// ride short of becoming one.
void keepInversions(Aims& aims, std::span<const Spot> spots) {
    const auto upAt = [&](std::size_t index) { return spots[index].point.frame.up.y; };
    const auto hold = [&](std::size_t index, Measure measure, double ceiling) {
        aims.spots[index].ceilings[measure] = std::max(ceiling, spots[index].measured[measure]);
    };
    std::size_t from = 0;
    for (const ExcessRun& run :
         runsInExcess(spots.size(), [&](std::size_t index) { return -upAt(index); })) {
        std::size_t mostUpright = from;
        for (; from < run.first; ++from) {
            mostUpright = upAt(from) > upAt(mostUpright) ? from : mostUpright;
        }
        hold(mostUpright, Measure::Overturning, -clearlyUpright);
        if (-run.excess < InversionCounter::invertedUp) {
            for (; from <= run.last; ++from) {
                aims.spots[from].ceilings[Measure::Overturning] = noCeiling;
            }
            hold(run.worst, Measure::Righting, -clearlyInverted);
        }
    }
}

std::vector<double> spotDistances(const TrackPath& path, const Lattice& lattice) {
    std::vector<double> distances(lattice.spotCount());
    for (std::size_t spot = 0; spot < distances.size(); ++spot) {
        distances[spot] = path.distanceAt(lattice.parameterOf(spot));
    }
    return distances;
}

} // namespace

Refit::Refit(TrackPath path, RefitSetting setting, std::span<const Range> detailed) {
    const Ride ride = simulateThrough(path.track(), setting.train);
    Lattice lattice(path, ride, setting.pins, detailed);
    Surroundings surroundings(setting.site);
    const auto basis = std::make_shared<RefitBasis>(RefitBasis{
        std::move(path), std::move(setting), std::move(surroundings), std::move(lattice)});
    m_basis = basis;

    const std::vector<double> distances = spotDistances(basis->path, basis->lattice);
    const std::vector<PassingHeads> heads = headsAlong(basis->path, ride, distances);
    m_bent = {.track = basis->path.track(),
              .unknowns =
                  std::vector(basis->lattice.coefficientCount() * unknownsPerCoefficient, 0.0)};
    for (std::size_t index = 0; index < distances.size(); ++index) {
        const BentSpot& bent = m_bent.spots.emplace_back(
            bentSpotOf(m_bent.track, basis->lattice, index, m_bent.unknowns, basis->surroundings));
        const double head =
            std::max(heads[index].rows[indexOf(RowChoice::Middle)], leastMovingHead);
        const Vec3 felt = feltInBend(bent.point.curvature, head);
        basis->spots.push_back(
            {.parameter = basis->lattice.parameterOf(index),
             .distance = distances[index],
             .point = bent.point,
             .pace = bent.pace,
             .heads = heads[index].rows,
             .verticalG = dot(felt, bent.point.frame.up),
             .lateralG = dot(felt, bent.point.frame.right()),
             .rollRate = bent.point.twist * speedFrom(head),
             .zone = zoneAt(basis->path, placeOn(basis->path, distances[index]))});
    }
    timeSpots(basis->spots);
    markDrives(basis->spots, basis->path, ride);

    m_calibration = calibrationFor(m_bent.spots, heads, basis->setting.train);
    takeMeasures(m_bent, *basis, m_calibration);
    for (std::size_t index = 0; index < distances.size(); ++index) {
        basis->spots[index].measured = measuredAt(index);
    }
}

Aims Refit::unchanged() const {
    Aims aims{.zones = path().track().zones};
    aims.spots.reserve(spots().size());
    for (std::size_t index = 0; index < spots().size(); ++index) {
        const Spot& spot = spots()[index];
        Measures ceilings = safeCeilings(index);
        for (const MeasureInfo& info : measureInfos) {
            ceilings[info.measure] =
                lenientCeiling(info.measure, ceilings[info.measure], spot.measured[info.measure]);
        }
        aims.spots.push_back({.hold = spot.zone ? Hold::Rigid : Hold::Usual,
                              .verticalG = spot.verticalG,
                              .lateralG = spot.lateralG,
                              .rollRate = spot.rollRate,
                              .mobility = usualMobility,
                              .ceilings = ceilings});
    }
    keepInversions(aims, spots());
    for (const ForceSpan& designed : setting().forceSpans) {
        for (const std::size_t index : spotsWithin(path(), spots(), designed.span)) {
            aims.spots[index].hold = Hold::Exact;
            keepForces(aims.spots[index], spots()[index], designed.curves.row);
        }
    }
    return aims;
}

Measures Refit::safeCeilings(std::size_t spot) const {
    const SafetySettings& safety = setting().safety;
    const Limits& limits = safety.limits;
    const double reach = reachFromHeart(setting().train, safety.envelope);
    const double onset = safeOnsetShare * std::min(safety.onsetAdvisedGps, safety.onsetLimitGps);

    Measures ceilings(noCeiling);
    ceilings[Measure::RollRate] = safeShare * radians(safety.rollRateAdvisedDps);
    ceilings[Measure::HotHighestG] = safeShare * limits.intoSeat.peak();
    ceilings[Measure::HotLowestG] = safeShare * limits.outOfSeat.allowedFor(usualAirtime);
    ceilings[Measure::HotLateralG] = safeShare * limits.lateral.floor();
    ceilings[Measure::HotEllipse] = safeShare;
    ceilings[Measure::HotRollRate] = safeShare * radians(safety.rollRateLimitDps);
    ceilings[Measure::HotVerticalOnset] = ceilings[Measure::HotLateralOnset] = onset;
    if (!spots()[spot].driven) {
        ceilings[Measure::ColdSlowness] = -headOf(safety.crestSpeedAdvised) - spareColdHead;
    }
    ceilings[Measure::Overturning] = clearlyNotInverted;
    ceilings[Measure::Curvature] = safeShare / safety.tightestRadius;
    ceilings[Measure::Ground] = -reach - groundMargin;
    if (setting().site.plot.ceiling > 0.0) {
        ceilings[Measure::Ceiling] = setting().site.plot.ceiling - reach - plotMargin;
    }
    ceilings[Measure::Plot] = ceilings[Measure::Obstacle] = -reach - plotMargin;
    ceilings[Measure::Track] = -gapWantedAt(spots()[spot], *m_basis);
    return ceilings;
}

void Refit::bend(const Aims& aims, int mostSteps, const Progress& progress) {
    const Residuals residuals{*m_basis, m_calibration, aims};
    const auto stepsFrom = [&](const BentTrack& from) {
        progress.check();
        std::vector<double> full = residuals.stepFrom(from);
        double longest = longestStep;
        for (std::size_t first = 0; first < full.size(); first += unknownsPerCoefficient) {
            longest =
                std::max(longest, length(Vec3(full[first], full[first + 1], full[first + 2])));
        }
        return [&, full = std::move(full), longest](double damping) {
            std::vector<double> step = full;
            for (double& each : step) {
                each *= longestStep / longest / (1.0 + damping);
            }
            BentTrack next = bentBy(from, step);
            next.cost = residuals.costOf(next);
            return next;
        };
    };
    m_bent.cost = residuals.costOf(m_bent);
    m_bent = minimise(m_bent, stepsFrom,
                      {.mostSteps = mostSteps,
                       .damping = 0.0,
                       .dampingAfterFailure = 1.0,
                       .lowEnough = 1e-6,
                       .slowShare = 0.99,
                       .mostSlowSteps = 2});
}

double Refit::calibrate(const TrackPath& bent, const Ride& ride) {
    const std::vector<BentSpot> before = m_bent.spots;
    m_calibration = calibrationFor(
        before, headsAlong(bent, ride, spotDistances(bent, m_basis->lattice)), setting().train);
    takeMeasures(m_bent, *m_basis, m_calibration);
    double correction = 0.0;
    for (std::size_t spot = 0; spot < before.size(); ++spot) {
        for (const Measure measure : {Measure::HighestG, Measure::LowestG}) {
            correction = std::max(
                correction, std::abs(measuredAt(spot)[measure] - before[spot].measured[measure]));
        }
    }
    return correction;
}

TrackEdit Refit::edit(const Aims& aims) const {
    if (aims.zones == path().track().zones) {
        return withNodes(path(), m_bent.track.nodes, m_bent.track.ups);
    }
    Track driven = path().track();
    driven.zones = aims.zones;
    return withNodes(TrackPath(std::move(driven)), m_bent.track.nodes, m_bent.track.ups);
}

double Refit::reached(const SpotGoal& goal, const Aims& aims) const {
    return Residuals{*m_basis, m_calibration, aims}.reached(goal, m_bent);
}

std::optional<Hindrance> Refit::hindrance(const Aims& aims) const {
    /// A ceiling that pushes back by fewer grains than this in all is only brushed.
    double hardest = 0.5;
    std::optional<Hindrance> found;
    for (const MeasureInfo& info : measureInfos) {
        double push = 0.0;
        std::pair<double, std::size_t> worst;
        for (std::size_t spot = 0; spot < aims.spots.size(); ++spot) {
            const double excess =
                excessOver(measuredAt(spot)[info.measure], aims.spots[spot].ceilings[info.measure]);
            push += excess / info.grain;
            worst = std::max(worst, {excess, spot});
        }
        if (push > hardest) {
            hardest = push;
            found = {info.measure, worst.second};
        }
    }
    return found;
}

BentTrack Refit::bentBy(BentTrack from, std::span<const double> step) const {
    const RefitBasis& basis = *m_basis;
    basis.lattice.bend(from.track, step);
    std::ranges::transform(from.unknowns, step, from.unknowns.begin(), std::plus{});
    for (std::size_t spot = 0; spot < from.spots.size(); ++spot) {
        from.spots[spot] =
            bentSpotOf(from.track, basis.lattice, spot, from.unknowns, basis.surroundings);
    }
    takeMeasures(from, basis, m_calibration);
    return from;
}

double lenientCeiling(Measure measure, double wanted, double measured) {
    return std::max(wanted, measured + infoOf(measure).grain);
}

} // namespace camelback
