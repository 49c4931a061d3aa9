#include "core/generate/search/runway.h"

namespace camelback {
namespace {

/// The track can bend about this far between elements, and needs this room to either side.
constexpr double runwayBend = radians(18.0);
constexpr double runwayHalfWidth = 3.0;
constexpr double runwayStep = 6.0;
/// For each metre that is lacking. At worst a turn must be put in between.
constexpr double pointsPerLackingMetre = 0.25;
constexpr double mostRunwayCost = 16.0;
constexpr std::size_t mostElementsAhead = 3;

/// How far an element carries the train on; 0 for one that can be had in any direction.
struct Reach {
    double metres = 0.0;
    double perHead = 0.0;
    bool turnsRound = false;
};

constexpr Reach reachOf(ElementKind kind) {
    using enum ElementKind;
    switch (kind) {
    case Loop:
        return {10.0, 0.9};
    case Immelmann:
    case DiveLoop:
    case CobraRoll:
    case Batwing:
        return {15.0, 1.0, true};
    case Corkscrew:
    case TopHat:
        return {15.0, 1.3};
    case ZeroGRoll:
    case HeartlineRoll:
    case Stall:
    case BlockBrake:
    case Camelback:
        return {25.0, 1.7};
    default:
        return {.turnsRound = true};
    }
}

/// Up to `most`.
double freeRun(const SiteField& field, const Vec2& place, const Vec2& heading, double most) {
    double run = std::min(2.0 * runwayStep, most);
    while (run < most) {
        const double spare = field.at(place + heading * run).depth - runwayHalfWidth;
        if (spare < 0.0) {
            return run;
        }
        run += std::max(spare, runwayStep);
    }
    return most;
}

} // namespace

double runwayCost(const SiteField& field, const Vec2& place, const Vec2& heading, double head,
                  std::span<const WantedElement> wanted) {
    double needed = 0.0;
    for (const WantedElement& element : wanted.first(std::min(wanted.size(), mostElementsAhead))) {
        const Reach reach = reachOf(element.kind);
        needed += reach.metres + reach.perHead * head;
        if (reach.turnsRound) {
            break;
        }
    }
    double free = 0.0;
    for (const double bend : {0.0, -runwayBend, runwayBend}) {
        if (free < needed) {
            free =
                std::max(free, freeRun(field, place,
                                       heading * std::cos(bend) + rightOf(heading) * std::sin(bend),
                                       needed));
        }
    }
    return mostRunwayCost * std::tanh(pointsPerLackingMetre * (needed - free) / mostRunwayCost);
}

} // namespace camelback
