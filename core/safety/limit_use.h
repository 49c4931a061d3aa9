#pragma once

#include "core/physics/held_forces.h"
#include "core/safety/finding.h"
#include "core/safety/safety_settings.h"

namespace camelback {

/// The limit curve that holds in one direction.
struct DirectedLimit {
    ForceDirection direction;
    Rule rule = Rule::IntoSeat;
    const LimitCurve* curve = nullptr; ///< Points into the settings.
    std::string_view wording;          ///< Follows the word "force": "into the seat".

    /// The share of the limit that an event takes; 1 is at the limit.
    double useBy(const HeldForce& event) const {
        return event.g / curve->allowedFor(event.seconds);
    }
};

/// For each of `forceAxes` in turn, the positive direction and then the negative one.
using DirectedLimits = std::array<DirectedLimit, 2 * forceAxes.size()>;

DirectedLimits directedLimits(const SafetySettings& settings);

/// The square of how far out a force lies in the worst of the three pairwise ellipses, whose radii
/// are the limits for the shortest event; 1 is on the ellipse.
class EllipseUse {
public:
    explicit EllipseUse(const DirectedLimits& limits);

    double squared(const FeltForce& force) const;
    /// The index into `forceAxes` of the axis that is not in the worst pair.
    std::size_t idlestAxis(const FeltForce& force) const;

private:
    std::array<double, forceAxes.size()> squaredShares(const FeltForce& force) const;

    std::array<double, std::tuple_size_v<DirectedLimits>> m_perG{};
};

/// The greatest share of any duration curve that a filtered trace takes; 1 is at the limit.
double curveUse(const ForceTrace& trace, const SafetySettings& settings);

/// For each sample of a filtered trace, the greatest share that it takes of the duration curves,
/// the ellipses and the onset limit.
std::vector<double> limitUse(const ForceTrace& trace, const SafetySettings& settings);

} // namespace camelback
