#include "core/physics/real_rides.h"

#include <limits>

namespace camelback {
namespace {

constexpr double anyHeight = std::numeric_limits<double>::infinity();

struct HeightClass {
    Range heights;
    double length;
    double topSpeedKmh;
    double inversions;
    double maxG;
};

/// Medians of 327 coasters in public tables.
constexpr std::array<HeightClass, 5> heightClasses{{{{0.0, 15.0}, 300.0, 46.0, 0.0, 2.3},
                                                    {{15.0, 30.0}, 479.0, 66.0, 0.0, 3.5},
                                                    {{30.0, 45.0}, 823.0, 88.0, 3.0, 4.0},
                                                    {{45.0, 60.0}, 1158.0, 105.0, 3.0, 3.9},
                                                    {{60.0, anyHeight}, 1564.0, 121.0, 0.0, 4.0}}};

} // namespace

std::vector<RealComparison> compareWithRecorded(const RideStatistics& statistics,
                                                const Character& character) {
    return {{"Highest g, held", Unit::G, 1, character.heldMaxG, 4.1, Range{3.4, 4.5}},
            {"Lowest g, held", Unit::G, 1, character.heldMinG, -1.0, Range{-1.3, -0.5}},
            {"Lateral g, held", Unit::G, 1, character.heldLateralG, 1.2, Range{0.9, 1.5}},
            {"Ejector airtime", Unit::Seconds, 1, statistics.ejectorTime, 6.0, Range{1.0, 12.0}},
            {"Floater airtime", Unit::Seconds, 1, statistics.floaterTime, 10.0, Range{3.0, 27.0}},
            {"Above 3 g", Unit::Seconds, 1, statistics.positiveTime, 9.0, Range{3.0, 13.0}}};
}

HeightClassComparison compareWithHeightClass(const RideStatistics& statistics) {
    const HeightClass& like = *std::ranges::find_if(
        heightClasses, [&](const HeightClass& one) { return statistics.height < one.heights.to; });
    constexpr double kmhPerMps = 3.6;
    return {
        like.heights,
        {{"Length", Unit::Metres, 0, statistics.length, like.length},
         {"Top speed", Unit::MetresPerSecond, 0, statistics.topSpeed, like.topSpeedKmh / kmhPerMps},
         {"Inversions", Unit::None, 0, static_cast<double>(statistics.inversions), like.inversions},
         {"Highest g", Unit::G, 1, statistics.maxG, like.maxG}}};
}

std::string describeHeights(Range heights, UnitSystem units) {
    const auto text = [=](double height) { return formatQuantity(height, Unit::Metres, units, 0); };
    if (heights.to == anyHeight) {
        return "over " + text(heights.from);
    }
    return heights.from == 0.0 ? "under " + text(heights.to)
                               : text(heights.from) + " to " + text(heights.to);
}

} // namespace camelback
