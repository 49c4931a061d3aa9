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

std::optional<Range> stationOnAStraight(const ShapeProfile& shape, double length, double least) {
    const double summit = shape.summitWithin({0.0, shape.length()});
    std::vector<Range> straights =
        shape.stretchesWhere({summit - shape.length(), summit}, suitsAStation);
    std::erase_if(straights, [least](Range straight) { return straight.size() < least; });
    for (const Range straight : straights) {
        // Files mostly start where the station does, which is surer than a straight's soft ends.
        if (straight.from <= nearTheStart && straight.to >= length - 2.0 * platformMargin) {
            return Range{0.0, length};
        }
        if (Range{straight.from - nearTheStart, straight.to + nearTheStart}.contains(0.0)) {
            return placedOn(straight, 0.0, length);
        }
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
