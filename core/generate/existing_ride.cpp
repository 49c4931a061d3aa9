#include "core/generate/existing_ride.h"

#include "core/generate/acceptance.h"
#include "core/math/head.h"
#include "core/physics/inversions.h"
#include "core/physics/seat_forces.h"
#include "core/safety/check_ride.h"

namespace camelback {
namespace {

/// The energy of the whole train, as a height, when its middle row is at `distance`.
std::optional<double> trainHeadAt(const Ride& ride, double distance) {
    const std::optional<double> time =
        timeAtDistance(ride, seatIn(ride.train, RowChoice::Middle), distance);
    if (!time) {
        return std::nullopt;
    }
    const TrainState state = ride.stateAt(*time);
    double sum = 0.0;
    for (int car = 0; car < ride.train.cars; ++car) {
        const double stretch = ride.rails->at(state.rail + ride.train.carOffset(car)).stretch;
        sum += carPose(ride, car, state).position.y + headOf(stretch * state.speed);
    }
    return sum / ride.train.cars;
}

/// Whether it is the fault of the stretch where it is found, rather than of the whole run.
bool isLocal(Rule rule) {
    return rule != Rule::Stall && rule != Rule::Overrun;
}

} // namespace

ExistingRide::ExistingRide(const Track& track, const Brief& brief)
    : m_brief(brief), m_asSet(simulate(track, brief.train)),
      m_hot(simulate(m_asSet.rails, fullOnAHotDay(brief.train))),
      m_cold(simulate(m_asSet.rails, emptyOnAColdDay(brief.train))),
      m_findings(checkRide(m_asSet, brief.site, brief.safety)) {}

std::optional<Motion> ExistingRide::motionAt(double distance) const {
    const std::optional<double> head = trainHeadAt(m_asSet, distance);
    if (!head) {
        return std::nullopt;
    }
    const TrackPoint point = path().at(distance);
    constexpr double leastKineticHead = 0.15;
    const double kineticHead = std::max(*head - point.position.y, leastKineticHead);
    return Motion{.pose = point.pose(),
                  .speed = speedFrom(kineticHead),
                  .controls = controlsOn(point, kineticHead),
                  .distance = distance,
                  .hotGain = trainHeadAt(m_hot, distance).value_or(*head) - *head,
                  .coldLoss = *head - trainHeadAt(m_cold, distance).value_or(*head)};
}

bool ExistingRide::isImprovedBy(const Ride& ride, Range span, int inversions) const {
    // The ends of the span are the old track's, with whatever forces that has.
    const double margin = std::min(m_brief.train.length(), 0.25 * span.size());
    const Range inner{span.from + margin, span.to - margin};
    if ((ride.outcome != Outcome::Completes && m_asSet.outcome == Outcome::Completes) ||
        !staysInRange(ride, inner, {m_brief.layout.minG, m_brief.layout.maxG}) ||
        inversionsWithin(ride.path(), span) != inversions) {
        return false;
    }
    const Findings findings = checkRide(ride, m_brief.site, m_brief.safety);
    return std::ranges::none_of(findings, [&](const Finding& finding) {
        return finding.severity == Severity::Error &&
               (inner.contains(finding.place) || !hadAlready(finding, ride.path()));
    });
}

double ExistingRide::headLostBy(const Ride& ride, double here, double there) const {
    const std::optional<double> before = trainHeadAt(m_asSet, here);
    const std::optional<double> after = trainHeadAt(ride, there);
    return before && after ? *before - *after : 0.0;
}

bool ExistingRide::hadAlready(const Finding& error, const TrackPath& changed) const {
    if (!isLocal(error.rule) && m_asSet.outcome != Outcome::Completes) {
        return true;
    }
    const double place = path().nearestDistance(changed.at(error.place).position);
    return std::ranges::any_of(m_findings, [&](const Finding& old) {
        return tellsOf(old, error, place, path().length());
    });
}

} // namespace camelback
