#pragma once

#include "core/physics/character.h"

namespace camelback {

/// One term of a rating.
struct RatingItem {
    std::string_view label;
    double points = 0.0;
    double mostPoints = 0.0; ///< Negative for a penalty.
};

/// A score from 0 to 10, and the terms that add up to it. It is Camelback's own heuristic, set by
/// judgement and fitted to no riders' opinions.
struct Rating {
    std::vector<RatingItem> items;

    double total() const;
};

/// How much there is to enjoy.
Rating rateExcitement(const RideStatistics& statistics, const Character& character);
/// How hard the ride is on its riders.
Rating rateIntensity(const RideStatistics& statistics, const Character& character);

} // namespace camelback
