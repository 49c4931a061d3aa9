#include "core/edit/refit/aims.h"

#include "core/edit/spans.h"
#include "core/math/head.h"

#include <algorithm>

namespace camelback {

void keepForces(SpotAim& aim, const Spot& spot, RowChoice row) {
    const double head = spot.movingHead(row);
    const Vec3 felt = feltInBend(spot.point.curvature, head);
    aim.row = row;
    aim.verticalG = dot(felt, spot.point.frame.up);
    aim.lateralG = dot(felt, spot.point.frame.right());
    aim.rollRate = spot.point.twist * speedFrom(head);
}

void lengthenDrive(Aims& aims, std::span<const Spot> spots, std::size_t zone, double added) {
    const auto isIn = [zone](const Spot& spot) { return spot.zone == zone; };
    const auto first = std::ranges::find_if(spots, isIn);
    const auto end = std::find_if_not(first, spots.end(), isIn);
    if (end - first < 3) {
        return;
    }
    constexpr double ramp = 0.25;
    constexpr double mostShrinking = -0.8;
    const double size = std::prev(end)->distance - first->distance;
    for (auto spot = first; spot != end; ++spot) {
        const double along = (spot->distance - first->distance) / size;
        const double share = ease(std::min(along, 1.0 - along) / ramp) / (1.0 - ramp);
        aims.spots[static_cast<std::size_t>(spot - spots.begin())].stretch =
            std::log1p(std::max(share * added / size, mostShrinking));
    }
}

double grainOf(Quantity quantity) {
    switch (quantity) {
    case Quantity::Height:
    case Quantity::Clearance:
        return 0.015;
    case Quantity::Slope:
        return 0.005;
    case Quantity::Length:
        return 0.2;
    default:
        return 0.008;
    }
}

std::vector<std::size_t> spotsWithin(const TrackPath& path, std::span<const Spot> spots,
                                     Range span) {
    std::vector<std::size_t> within;
    for (std::size_t index = 0; index < spots.size(); ++index) {
        if (covers(path, span, spots[index].distance)) {
            within.push_back(index);
        }
    }
    return within;
}

std::size_t spotNearest(const TrackPath& path, std::span<const Spot> spots, double distance) {
    distance = lapNearest(path, distance, 0.5 * (spots.front().distance + spots.back().distance));
    const auto next =
        std::ranges::lower_bound(spots.begin() + 1, spots.end() - 1, distance, {}, &Spot::distance);
    const bool earlier = distance - std::prev(next)->distance < next->distance - distance;
    return static_cast<std::size_t>(next - spots.begin()) - (earlier ? 1 : 0);
}

} // namespace camelback
