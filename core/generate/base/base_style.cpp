#include "core/generate/base/base_style.h"

#include "core/generate/estimates.h"

namespace camelback {

namespace {

/// The station stands a share of the ride's height up, within these metres.
constexpr Range stationRiseShare{0.07, 0.17};
constexpr Range stationRiseLimits{1.0, 8.0};
/// The share of the spare head that may go to raising the station and the brakes.
constexpr double raisingShare = 0.7;

/// Something that a base may have, if the lap has this many metres to spare for it.
struct Flourish {
    double odds = 0.0;
    double length = 0.0;
};

constexpr Flourish dipFromStation{0.65, 40.0};
constexpr Flourish preDrop{0.45, 90.0};
constexpr Flourish summitTurn{0.2, 110.0};
constexpr Flourish heldSummitTurn{0.9, 70.0};
constexpr Flourish raisedBrakes{0.45, 160.0};

constexpr Range dipShare{0.6, 1.0}; ///< Of the station's rise.
constexpr Range dipLimits{1.2, 4.5};
constexpr Range brakeRiseLimits{1.5, 3.5};
constexpr std::array summitTurnsDeg{90.0, 180.0, 180.0, 135.0};
/// A train that is under way cannot be tipped more steeply than this, and a low ride has no height
/// to give to a pre-drop.
constexpr double steepestAfterSummitDeg = 78.0;
constexpr double lowestPreDrop = 22.0;

} // namespace

BaseStyle drawBaseStyle(const Brief& brief, double spareHead, double spareLength, Random& random) {
    const LayoutSettings& layout = brief.layout;
    const auto within = [&](Range range) { return random.uniform(range.from, range.to); };
    const auto has = [&](const Flourish& flourish) {
        return random.chance(flourish.odds) && spareLength > flourish.length;
    };
    const double raisable = raisingShare * std::max(spareHead, 0.0);
    BaseStyle style;
    style.stationRise = std::min(std::clamp(startingHead(brief) * within(stationRiseShare),
                                            stationRiseLimits.from, stationRiseLimits.to),
                                 raisable);
    if (const double depth = style.stationRise * within(dipShare);
        has(dipFromStation) && depth > dipLimits.from) {
        style.dip = std::min(depth, dipLimits.to);
    }
    if (const double rise = within(brakeRiseLimits);
        has(raisedBrakes) && style.stationRise + rise < raisable) {
        style.brakeRise = rise;
    }

    const bool holds = layout.dropHoldTime > 0.0;
    const bool mayRoll = holds || layout.steepestDropDeg <= steepestAfterSummitDeg;
    const bool mayTurn = layout.plan == PlanShape::Any || layout.plan == PlanShape::Twister;
    const double turn =
        radians(summitTurnsDeg[static_cast<std::size_t>(random.below(summitTurnsDeg.size()))]);
    style.summitTurn = random.sign() * turn;
    if (has(holds ? heldSummitTurn : summitTurn) && mayRoll && mayTurn) {
        style.summit = Summit::Turn;
    } else if (has(preDrop) && mayRoll && !holds && layout.height > lowestPreDrop) {
        style.summit = Summit::PreDrop;
    }
    return style;
}

} // namespace camelback
