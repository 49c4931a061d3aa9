#include "core/generate/search/course.h"

#include "core/generate/search/head_budget.h"

namespace camelback {
namespace {

/// The track at either end of a gap is given, so for this many metres the rules cannot bind.
constexpr double endReach = 8.0;
/// Track that is upside down keeps this far from the station's centre line, in plan.
constexpr double stationBerth = 10.0;
/// Inversions come easily with this much head, and more for each metre of the least radius. Each
/// takes so many seconds, and all are due by these shares of a ride, without and with boosts.
constexpr double easyInversionHead = 14.0;
constexpr double easyHeadPerRadius = 1.8;
constexpr double leastInversionTime = 4.2;
constexpr double latestInversionsDue = 0.75;
constexpr double boostedInversionsDue = 0.85;
/// What a taper takes away when forces are fully rounded.
constexpr double fullRounding = 0.62;

double eagernessOf(const Weights& weights) {
    constexpr Range eagerWeights{0.5, 1.0};
    const double most = std::max(
        {weights.ejector, weights.floater, weights.positive, weights.lateral, weights.speed});
    return square(excessOver(most, eagerWeights.from) / eagerWeights.size());
}

} // namespace

int Gap::spareInversions() const {
    int spare = inversions;
    for (const WantedElement& element : wanted) {
        spare -= infoOf(element.kind).inversions;
    }
    return spare;
}

Course::Course(const Brief& brief, const SiteField& siteField, Gap toFill)
    : layout(brief.layout), trainLength(brief.train.length()), field(siteField),
      gap(std::move(toFill)), eagerness(eagernessOf(layout.preferences.weights)),
      heldForces(std::lerp(layout.heldForces, 1.0, eagerness)),
      dynamics(brief.train, fullRounding * (1.0 - heldForces)), rules(brief),
      scorer(brief.layout.preferences) {
    const double head =
        std::max(gap.start.head() - field.at(inPlan(gap.start.pose.position)).floor, 3.0);
    typicalSpeed = std::sqrt(2.0 * gravity * ordinaryKineticShare * head);
    trackReach = rules.gapNeeded(0.2 * typicalSpeed) + 1.0;
    rhythm = Rhythm(layout, duration(), gap.opening != Opening::Midway, gap.rhythmSeed);
    for (const WantedElement& wanted : gap.wanted) {
        if (isBoost(wanted.kind)) {
            ++m_boosts;
            m_lastBoostDue = wanted.due;
        }
    }
    const double length = gap.goal.distance.middle() - gap.start.distance;
    const double easyFor =
        lengthUntil(dynamics.resistance(), head,
                    easyInversionHead + easyHeadPerRadius * rules.leastRadius(Role::Inverting));
    const double needed = gap.inversions * leastInversionTime * typicalSpeed;
    inversionsDue = m_boosts > 0
                        ? boostedInversionsDue
                        : std::min(std::max(easyFor, needed) / length, latestInversionsDue);
    inversionsDue = std::max(inversionsDue, std::numeric_limits<double>::epsilon());
    for (const ElementKindInfo& kind : namedElementKinds) {
        if (kind.value == gap.unwanted || layout.elements.likingFor(kind.value) == Liking::Never) {
            forbidden.push_back(kind.value);
        }
    }
    for (std::size_t step = 0; step < m_strengths.size(); ++step) {
        const double share =
            static_cast<double>(step) / static_cast<double>(m_strengths.size() - 1);
        m_strengths[step] =
            strengthAt(layout.preferences, std::lerp(gap.pacing.from, gap.pacing.to, share));
    }
}

double Course::progress(const Motion& motion) const {
    const double covered = motion.distance - gap.start.distance;
    return covered / (covered + std::max(lengthLeft(motion), 1.0));
}

double Course::lengthLeft(const Motion& motion) const {
    const double toGoal = gap.goal.distance.middle() - motion.distance;
    Motion arriving = motion;
    arriving.pose.position.y += headAtGoal(motion) - motion.head();
    return toGoal - gap.goal.runIn(arriving);
}

double Course::headAtGoal(const Motion& motion) const {
    const double floor = field.at(inPlan(gap.goal.point.position)).floor;
    if (awaitsBoost(motion)) {
        const double whole = gap.goal.distance.middle() - gap.start.distance;
        return floor +
               headAfter(dynamics.resistance(), gap.boostHead, (1.0 - m_lastBoostDue) * whole);
    }
    const double length =
        gap.goal.distance.middle() - motion.distance - 0.7 * gap.goal.runIn(motion);
    return floor + headAfter(dynamics.resistance(), motion.head() - floor, std::max(length, 0.0));
}

bool Course::forbids(ElementKind kind) const {
    return std::ranges::find(forbidden, kind) != forbidden.end();
}

double Course::headAt(const Motion& motion, double share) const {
    const double length = excessOver(share, progress(motion)) *
                          (motion.distance - gap.start.distance + lengthLeft(motion));
    return headAfter(dynamics.resistance(),
                     motion.head() - field.at(inPlan(motion.pose.position)).floor, length);
}

Excess Course::excessOf(const MotionStep& step, Role role, const Headroom& headroom,
                        double gapToTrack) const {
    const double share = (step.middle.distance - gap.start.distance) /
                         std::max(gap.goal.distance.middle() - gap.start.distance, 1.0);
    const double strength = m_strengths[static_cast<std::size_t>(
        std::clamp(share, 0.0, 1.0) * static_cast<double>(m_strengths.size() - 1))];
    Excess excess = rules.excessOf(step, role, headroom, gapToTrack, rangeStrength(role, strength));
    if (gap.station && step.middle.pose.frame.up.y < 0.0) {
        const double apart = distanceToSegment(inPlan(step.middle.pose.position),
                                               inPlan(gap.station->from), inPlan(gap.station->to));
        excess[Rejection::Track] = std::max(excess[Rejection::Track], stationBerth - apart);
    }
    if (gap.opening == Opening::Midway) {
        const double fromEnd =
            std::min(step.middle.distance - gap.start.distance,
                     distance(step.middle.pose.position, gap.goal.point.position));
        for (double& value : excess.values) {
            value -= std::max(endReach - fromEnd, 0.0);
        }
    }
    return excess;
}

} // namespace camelback
