#include "core/physics/rating.h"

namespace camelback {
namespace {

/// A term that earns half of `mostPoints` at `half`, and half of the rest for each further `half`.
/// Most are set so that a large real coaster's median earns about three quarters.
RatingItem term(std::string_view label, double mostPoints, double value, double half) {
    return {label, mostPoints * (1.0 - std::exp2(-std::max(value, 0.0) / half)), mostPoints};
}

} // namespace

double Rating::total() const {
    double sum = 0.0;
    for (const RatingItem& item : items) {
        sum += item.points;
    }
    return std::max(sum, 0.0);
}

Rating rateExcitement(const RideStatistics& statistics, const Character& character) {
    return {{term("Speed", 1.5, statistics.topSpeed, 14.0),
             term("Biggest drop", 1.5, statistics.drop, 22.0),
             term("Ejector airtime", 1.5, statistics.ejectorTime, 3.0),
             term("Floater airtime", 1.5, statistics.floaterTime, 5.0),
             term("Strong valleys", 1.0, statistics.positiveTime, 4.5),
             term("Inversions", 1.0, statistics.inversions, 1.5),
             term("Number of drops", 1.0, statistics.drops, 4.0),
             term("Coasting time", 1.0, statistics.coastingTime, 22.0),
             term("Dull stretches", -2.0, character.dullTime(), 10.0)}};
}

Rating rateIntensity(const RideStatistics& statistics, const Character& character) {
    return {{term("Highest g", 2.5, character.heldMaxG - 1.0, 1.6),
             term("Lowest g", 2.0, 1.0 - character.heldMinG, 1.0),
             term("Lateral g", 1.0, character.heldLateralG, 0.6),
             term("Time above 3 g", 1.5, statistics.positiveTime, 4.5),
             term("Speed", 1.0, statistics.topSpeed, 14.0),
             term("Roll rate", 1.0, statistics.maxRollRateDps, 60.0),
             term("Inversions", 1.0, statistics.inversions, 1.5)}};
}

} // namespace camelback
