#include "core/edit/refit/train_heads.h"

#include "core/edit/spans.h"
#include "core/edit/zone_edits.h"
#include "core/generate/search/motion.h"
#include "core/math/parallel.h"
#include "core/physics/seat_forces.h"

namespace camelback {
namespace {

/// The head of a train that coasts on from `from` to `to`, or that a drive there takes hold of.
double headCarriedOn(const TrackPath& path, const Train& train, double head, Range stretch) {
    const TrackPoint point = path.at(stretch.to);
    const double moving = std::max(head, 0.0);
    const double load = length(feltInBend(point.curvature, moving));
    head -= point.position.y - path.at(stretch.from).position.y +
            stretch.size() * Resistance::of(train).headLoss(load, speedFrom(moving));
    const std::optional<std::size_t> index = zoneAt(path, placeOn(path, stretch.to));
    if (!index) {
        return head;
    }
    const Zone& zone = path.track().zones[*index];
    const double most = (zone.accelerationG + std::abs(point.frame.front.y)) * stretch.size();
    const double wanted = zone.pause > 0.0 ? 0.0 : headOf(zone.speed);
    const double change = std::clamp(wanted - head, -most, most);
    if (zone.kind == ZoneKind::Brake) {
        return head + std::min(change, 0.0);
    }
    return head + (onlyPushes(zone.kind) ? std::max(change, 0.0) : change);
}

std::vector<double> rowHeadsAlong(const TrackPath& path, const Ride& ride, RowChoice row,
                                  std::span<const double> distances) {
    const Seat seat = seatIn(ride.train, row);
    const double offset = ride.train.rowOffset(seat.row);
    std::vector<double> heads;
    heads.reserve(distances.size());
    auto next = ride.states.begin() + 1;
    for (const double& distance : distances) {
        const double rail = ride.rails->railAt(distance) - offset;
        next = std::find_if(next, ride.states.end(),
                            [rail](const TrainState& state) { return state.rail >= rail; });
        if (next == ride.states.end()) {
            heads.push_back(heads.empty() ? 0.0
                                          : headCarriedOn(path, ride.train, heads.back(),
                                                          {(&distance)[-1], distance}));
            continue;
        }
        const TrainState& last = *std::prev(next);
        const double share = (rail - last.rail) / std::max(next->rail - last.rail, 1e-9);
        const double speed = std::lerp(last.speed, next->speed, std::max(share, 0.0));
        heads.push_back(headOf(sampleSeat(ride, seat, {rail, speed}).speed));
    }
    return heads;
}

} // namespace

std::vector<PassingHeads> headsAlong(const TrackPath& path, const Ride& ride,
                                     std::span<const double> distances) {
    const std::array trains{fullOnAHotDay(ride.train), emptyOnAColdDay(ride.train)};
    std::array<std::vector<double>, trains.size()> weather;
    parallelFor(trains.size(), [&](std::size_t index) {
        weather[index] =
            rowHeadsAlong(path, simulate(ride.rails, trains[index]), RowChoice::Middle, distances);
    });

    std::vector<PassingHeads> heads(distances.size());
    for (const Named<RowChoice>& row : rowChoiceNames) {
        const std::vector<double> own = rowHeadsAlong(path, ride, row.value, distances);
        for (std::size_t spot = 0; spot < heads.size(); ++spot) {
            heads[spot].rows[indexOf(row.value)] = own[spot];
        }
    }
    for (std::size_t spot = 0; spot < heads.size(); ++spot) {
        const double asSet = heads[spot].rows[indexOf(RowChoice::Middle)];
        heads[spot].hotGain = weather[0][spot] - asSet;
        heads[spot].coldLoss = asSet - weather[1][spot];
    }
    return heads;
}

} // namespace camelback
