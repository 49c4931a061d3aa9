#include "core/safety/limit_use.h"

namespace camelback {
namespace {

/// Raises each sample's use to that of the worst event that it is part of.
void raiseToEvents(const ForceTrace& trace, const DirectedLimit& limit, std::vector<double>& use) {
    struct Enclosing {
        std::size_t first;
        double use;
    };
    // Backwards, outer events come before those within them.
    std::vector<HeldForce> events = heldForces(trace, {limit.direction, 0.0, shortestEvent});
    std::vector<Enclosing> enclosing{{0, 0.0}};
    for (std::size_t index = use.size(); index-- > 0;) {
        while (enclosing.back().first > index) {
            enclosing.pop_back();
        }
        for (; !events.empty() && events.back().run.last == index; events.pop_back()) {
            const double worst = std::max(enclosing.back().use, limit.useBy(events.back()));
            enclosing.push_back({events.back().run.first, worst});
        }
        use[index] = std::max(use[index], enclosing.back().use);
    }
}

} // namespace

DirectedLimits directedLimits(const SafetySettings& settings) {
    const Limits& limits = settings.limits;
    const LimitCurve& slowingDown = settings.restraint == Restraint::OverTheShoulder
                                        ? limits.slowingDownOverShoulder
                                        : limits.slowingDown;
    return {{{direction::intoSeat, Rule::IntoSeat, &limits.intoSeat, "into the seat"},
             {direction::outOfSeat, Rule::OutOfSeat, &limits.outOfSeat, "out of the seat"},
             {direction::right, Rule::Lateral, &limits.lateral, "to the right"},
             {direction::left, Rule::Lateral, &limits.lateral, "to the left"},
             {direction::speedingUp, Rule::SpeedingUp, &limits.speedingUp, "of speeding up"},
             {direction::slowingDown, Rule::SlowingDown, &slowingDown, "of slowing down"}}};
}

EllipseUse::EllipseUse(const DirectedLimits& limits) {
    for (std::size_t i = 0; i < limits.size(); ++i) {
        m_perG[i] = 1.0 / limits[i].curve->peak();
    }
}

std::array<double, forceAxes.size()> EllipseUse::squaredShares(const FeltForce& force) const {
    std::array<double, forceAxes.size()> shares{};
    for (std::size_t axis = 0; axis < forceAxes.size(); ++axis) {
        const double g = force.*forceAxes[axis];
        shares[axis] = square(std::max(g * m_perG[2 * axis], -g * m_perG[2 * axis + 1]));
    }
    return shares;
}

double EllipseUse::squared(const FeltForce& force) const {
    const auto [a, b, c] = squaredShares(force);
    return std::max({a + b, a + c, b + c});
}

std::size_t EllipseUse::idlestAxis(const FeltForce& force) const {
    const auto shares = squaredShares(force);
    return static_cast<std::size_t>(std::ranges::min_element(shares) - shares.begin());
}

double curveUse(const ForceTrace& trace, const SafetySettings& settings) {
    double use = 0.0;
    for (const DirectedLimit& limit : directedLimits(settings)) {
        for (const HeldForce& event : heldForces(trace, {limit.direction, 0.0, shortestEvent})) {
            use = std::max(use, limit.useBy(event));
        }
    }
    return use;
}

std::vector<double> limitUse(const ForceTrace& trace, const SafetySettings& settings) {
    const DirectedLimits limits = directedLimits(settings);
    const EllipseUse ellipse(limits);
    std::vector<double> use(trace.forces.size());
    for (std::size_t index = 0; index < use.size(); ++index) {
        use[index] = std::sqrt(ellipse.squared(trace.forces[index]));
        for (const ForceAxis axis : forceAxes) {
            const double onset = std::abs(onsetAt(trace, axis, index));
            use[index] = std::max(use[index], onset / settings.onsetLimitGps);
        }
    }
    for (const DirectedLimit& limit : limits) {
        raiseToEvents(trace, limit, use);
    }
    return use;
}

} // namespace camelback
