#include "core/elements/definitions.h"

#include <vector>

namespace camelback {

namespace {

using Shape = ElementShape;

constexpr double unbounded = 1e4;
constexpr double noFit = 100.0;

struct Definition {
    ElementKind kind;
    std::vector<Trait> traits;
};

/// Where two fit equally well, the earlier one names the track.
const std::vector<Definition>& definitions() {
    static const std::vector<Definition> all{
        {ElementKind::CobraRoll,
         {{&Shape::headingDeg, {135, 180}, 25},
          {&Shape::climbDeg, {60, 90}, 12},
          {&Shape::diveDeg, {60, 90}, 12},
          {&Shape::dipShare, {0.5, 1}, 0.2}}},
        {ElementKind::Batwing,
         {{&Shape::headingDeg, {135, 180}, 20},
          {&Shape::innerPitchDeg, {60, 90}, 12},
          {&Shape::climbDeg, {0, 65}, 12},
          {&Shape::diveDeg, {0, 65}, 12},
          {&Shape::dipShare, {-unbounded, 0.25}, 0.15}}},
        {ElementKind::Loop,
         {{&Shape::headingDeg, {0, 30}, 35},
          {&Shape::rollDeg, {0, 40}, 50},
          {&Shape::pitchedDeg, {310, 400}, 50}}},
        {ElementKind::Immelmann,
         {{&Shape::headingDeg, {90, 180}, 35},
          {&Shape::climbDeg, {65, 90}, 20},
          {&Shape::rollDeg, {80, 220}, 45},
          {&Shape::lateRollDeg, {50, unbounded}, 50}}},
        {ElementKind::DiveLoop,
         {{&Shape::headingDeg, {90, 180}, 35},
          {&Shape::diveDeg, {65, 90}, 20},
          {&Shape::rollDeg, {80, 220}, 45},
          {&Shape::lateRollDeg, {-unbounded, -50}, 50}}},
        {ElementKind::Stall,
         {{&Shape::headingDeg, {0, 60}, 30},
          {&Shape::hangTime, {1, unbounded}, 0.15},
          {&Shape::pitchedDeg, {-unbounded, 290}, 30},
          {&Shape::rollingPitchDeg, {15, 70}, 8}}},
        {ElementKind::HeartlineRoll,
         {{&Shape::headingDeg, {0, 45}, 30},
          {&Shape::rollDeg, {280, 420}, 40},
          {&Shape::rollingPitchDeg, {0, 12}, 15},
          {&Shape::invertedG, {-unbounded, -0.4}, 0.5}}},
        {ElementKind::ZeroGRoll,
         {{&Shape::headingDeg, {0, 45}, 35},
          {&Shape::rollDeg, {280, 420}, 50},
          {&Shape::rollingPitchDeg, {15, 65}, 10},
          {&Shape::invertedG, {-0.4, 0.5}, 0.5}}},
        {ElementKind::Corkscrew,
         {{&Shape::headingDeg, {0, 60}, 45},
          {&Shape::rollDeg, {180, 290}, 55},
          {&Shape::rollingPitchDeg, {0, 60}, 15},
          {&Shape::invertedG, {0.5, 2.5}, 0.6}}},
        {ElementKind::TopHat, {{&Shape::climbDeg, {75, 90}, 7}, {&Shape::diveDeg, {75, 90}, 7}}},
        {ElementKind::Hammerhead,
         {{&Shape::turnedDeg, {190, 270}, 15},
          {&Shape::turnedBackDeg, {15, unbounded}, 8},
          {&Shape::climbDeg, {40, 90}, 8},
          {&Shape::crestBankDeg, {75, 110}, 15},
          {&Shape::crestShare, {0.55, 1}, 0.1}}},
        {ElementKind::Helix,
         {{&Shape::turnedDeg, {280, unbounded}, 10},
          {&Shape::meanG, {2, unbounded}, 0.6},
          {&Shape::climbDeg, {0, 25}, 12},
          {&Shape::diveDeg, {0, 25}, 15},
          {&Shape::airtime, {0, 0}, 0.2}}},
        {ElementKind::WaveTurn,
         {{&Shape::turnedDeg, {60, 180}, 20},
          {&Shape::bankedAirtime, {0.5, unbounded}, 0.25},
          {&Shape::mostBankDeg, {80, 105}, 15}}},
        {ElementKind::OverbankedTurn,
         {{&Shape::turnedDeg, {120, 200}, 45}, {&Shape::mostBankDeg, {99, 130}, 5}}},
        {ElementKind::DoubleDown,
         {{&Shape::airtimeSpells, {2, 2}, 0.5},
          {&Shape::dipShare, {0.3, 0.75}, 0.1},
          {&Shape::regainShare, {-unbounded, 0.15}, 0.08},
          {&Shape::fall, {6, unbounded}, 2}}},
        {ElementKind::Camelback,
         {{&Shape::turnedDeg, {0, 20}, 15},
          {&Shape::airtime, {1.5, unbounded}, 0.4},
          {&Shape::crestShare, {0.3, 1}, 0.12},
          {&Shape::rise, {3, unbounded}, 1},
          {&Shape::fall, {3, unbounded}, 1}}},
        {ElementKind::SpeedHill,
         {{&Shape::turnedDeg, {0, 20}, 15},
          {&Shape::airtime, {0.4, 1.5}, 0.35},
          {&Shape::crestShare, {0, 0.3}, 0.15},
          {&Shape::rise, {1, unbounded}, 0.5},
          {&Shape::fall, {1, unbounded}, 0.5}}},
    };
    return all;
}

/// A turn is what bends in plan and is nothing more special.
constexpr std::array<Trait, 3> turnTraits{{{&Shape::turnedDeg, {75, 240}, 25},
                                           {&Shape::mostBankDeg, {0, 88}, 10},
                                           {&Shape::bankedAirtime, {0, 0.1}, 0.3}}};
constexpr double leastTurnDeg = 50.0;
/// A hill rises by at least this share of its fall.
constexpr double leastHillRise = 0.25;

} // namespace

double misfitOf(const ElementShape& shape, std::span<const Trait> traits) {
    double sum = 0.0;
    for (const Trait& trait : traits) {
        sum += square(outside(trait.textbook, shape.*trait.measure) / trait.tolerance);
    }
    return std::sqrt(sum);
}

double misfitOf(const ElementShape& shape, ElementKind kind) {
    if (shape.inversions != infoOf(kind).inversions) {
        return noFit;
    }
    if (kind == ElementKind::Turn) {
        return misfitOf(shape, turnTraits);
    }
    const auto found = std::ranges::find(definitions(), kind, &Definition::kind);
    return found == definitions().end() ? noFit : misfitOf(shape, found->traits);
}

ElementKind kindOf(const ElementShape& shape) {
    const ElementKind upright = shape.turnedDeg >= leastTurnDeg           ? ElementKind::Turn
                                : shape.rise > leastHillRise * shape.fall ? ElementKind::Hill
                                                                          : ElementKind::Drop;
    ElementKind best = shape.inversions > 0 ? ElementKind::Inversion : upright;
    double least = 1.0;
    for (const Definition& definition : definitions()) {
        if (infoOf(definition.kind).inversions == shape.inversions) {
            if (const double misfit = misfitOf(shape, definition.traits); misfit < least) {
                least = misfit;
                best = definition.kind;
            }
        }
    }
    return best;
}

} // namespace camelback
