#include "core/edit/zoning/station_finder.h"

#include <optional>

namespace camelback {
namespace {

/// A platform reaches a little beyond each end of the train.
constexpr double platformMargin = 2.0;
/// The track's own train may have been shorter than ours.
constexpr double leastShareOfTrain = 0.6;
/// A file that starts this near a level straight is taken to start in its station.
constexpr double nearTheStart = 5.0;
/// A level straight higher than this share of the ride's height is the top of a lift, or a brake's.
constexpr double highestStationShare = 0.7;
/// The track between a station and its lift rises and falls by less.
constexpr double gentleRise = 8.0;
/// What brakes before a station need, or a launch after it.
constexpr double leastRunBeside = 15.0;
constexpr double roomForBrakesAndLaunch = 80.0;

bool suitsAStation(const ShapeSample& sample) {
    return isStraight(sample) && std::abs(sample.pitch) < radians(3.0);
}

/// `length` metres of `straight`, starting as near `wanted` as fits.
Range placedOn(Range straight, double wanted, double length) {
    const double from = std::max(std::min(wanted, straight.to - length), straight.from);
    return {from, std::min(from + length, straight.to)};
}

Range flattestStretch(const ShapeProfile& shape, double length) {
    Range best{0.0, length};
    double least = std::numeric_limits<double>::infinity();
    for (int from = 0; from < shape.length(); ++from) {
        double unevenness = 0.0;
        for (int step = 0; step < length; ++step) {
            const ShapeSample& sample = shape.at(from + step);
            unevenness += std::abs(sample.pitch) + sample.curvature;
        }
        // Only a clearly better place displaces an earlier one.
        if (unevenness < 0.9 * least) {
            least = unevenness;
            best = {1.0 * from, from + length};
        }
    }
    return best;
}

/// The level straights that are long and low enough, in the lap that ends at the summit.
std::vector<Range> stationStraights(const ShapeProfile& shape, double least) {
    const double summit = shape.summitWithin({0.0, shape.length()});
    const Range lap{summit - shape.length(), summit};
    const Range heights = shape.heightsWithin(lap);
    const double highest = std::max(std::lerp(heights.from, heights.to, highestStationShare),
                                    heights.from + gentleRise);
    std::vector<Range> straights = shape.stretchesWhere(lap, suitsAStation);
    std::erase_if(straights, [&](Range straight) {
        return straight.size() < least || shape.at(straight.middle()).height > highest;
    });
    // No ride lies between a station and its lift.
    if (!straights.empty() && hasLiftHill(shape)) {
        const double last = straights.back().from;
        std::erase_if(straights, [&](Range straight) {
            return shape.heightsWithin({straight.to, last}).size() > gentleRise;
        });
    }
    return straights;
}

/// Files mostly start where the station does, which is surer than a straight's soft ends.
std::optional<Range> stationAtTheStart(const ShapeProfile& shape, Range straight, double length) {
    if (!Range{straight.from - nearTheStart, straight.to + nearTheStart}.contains(0.0)) {
        return std::nullopt;
    }
    // But not if that leaves the brakes, or a launch, no room on a straight that has plenty.
    const double roomBefore =
        -shape.reachWhile(0.0, -leastRunBeside, [](const ShapeSample& sample) {
            return isStraight(sample) && std::abs(sample.pitch) < radians(12.0);
        });
    const double roomAfter = straight.to - length;
    const bool isCramped =
        hasLiftHill(shape) ? roomBefore < 0.5 * leastRunBeside && roomAfter > 2.0 * leastRunBeside
                           : roomAfter < leastRunBeside && -straight.from > roomForBrakesAndLaunch;
    if (isCramped) {
        return std::nullopt;
    }
    return straight.from <= nearTheStart && straight.to >= length - 2.0 * platformMargin
               ? Range{0.0, length}
               : placedOn(straight, 0.0, length);
}

std::optional<Range> stationOnAStraight(const ShapeProfile& shape, double length, double least) {
    std::vector<Range> straights = stationStraights(shape, least);
    for (const Range straight : straights) {
        if (const std::optional<Range> station = stationAtTheStart(shape, straight, length)) {
            return station;
        }
    }
    // A stub between a last turn and the lift is no station, if there is a better.
    const auto isShort = [length](Range straight) {
        return straight.size() < length + 2.0 * platformMargin;
    };
    if (!std::ranges::all_of(straights, isShort)) {
        std::erase_if(straights, isShort);
    }
    if (straights.empty()) {
        return std::nullopt;
    }
    // A long straight holds brakes too and, where no lift follows, a launch.
    const Range last = straights.back();
    return placedOn(last, hasLiftHill(shape) ? last.to : last.middle() - length, length);
}

} // namespace

Range findStation(const ShapeProfile& shape, double trainLength) {
    const double length = std::min(trainLength + platformMargin, shape.length() / 4.0);
    const auto onAStraight = stationOnAStraight(shape, length, leastShareOfTrain * trainLength);
    const Range station = onAStraight ? *onAStraight : flattestStretch(shape, length);
    const double from = wrap(station.from, shape.length());
    return {from, from + station.size()};
}

} // namespace camelback
