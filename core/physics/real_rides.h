#pragma once

#include "core/math/units.h"
#include "core/physics/character.h"

#include <optional>

namespace camelback {

/// One of a ride's figures beside those of real coasters.
struct RealComparison {
    std::string_view label;
    Unit unit = Unit::None;
    int decimals = 1;
    double value = 0.0;
    double median = 0.0;
    /// From the 10th to the 90th percentile, where that is known.
    std::optional<Range> usual;
};

/// Against recordings of 27 large coasters.
std::vector<RealComparison> compareWithRecorded(const RideStatistics& statistics,
                                                const Character& character);

/// Against the medians of steel sit-down chain-lift coasters of about the same height.
struct HeightClassComparison {
    Range heights; ///< Of the class; the tallest has no upper end.
    std::vector<RealComparison> figures;
};

HeightClassComparison compareWithHeightClass(const RideStatistics& statistics);

/// "under 15 m", "30 to 45 m" or "over 60 m".
std::string describeHeights(Range heights, UnitSystem units);

} // namespace camelback
