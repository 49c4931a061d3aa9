#include "core/edit/refit/bent_track.h"

namespace camelback {

BentSpot bentSpotOf(const Track& track, const Lattice& lattice, std::size_t spot,
                    std::span<const double> unknowns, const Surroundings& surroundings) {
    const double parameter = lattice.parameterOf(spot);
    const QuinticSpan span = spanAt(track.layout(), parameter);
    BentSpot bent{.point = pointAtParameter(track, parameter),
                  .pace = length(weigh(track.nodes, span, slopeWeights(span.t)))};
    bent.paceRate = dot(weigh(track.nodes, span, bendWeights(span.t)), bent.point.frame.front) /
                    square(bent.pace);

    const std::size_t piece = lattice.pieceOf(spot);
    const QuinticWeights& weights = lattice.weightsOf(piece).energy[spot - 2 * piece];
    for (std::size_t k = 0; k < weights.size(); ++k) {
        bent.energy += weights[k] * unknowns[(piece + k) * unknownsPerCoefficient + energyUnknown];
    }
    bent.ground = surroundings.aboveGround(bent.point.position);
    bent.plot = surroundings.withinPlot(bent.point.position);
    bent.obstacle = surroundings.fromObstacles(bent.point.position);
    return bent;
}

Calibration calibrationFor(std::span<const BentSpot> spots, std::vector<PassingHeads> heads,
                           const Train& train) {
    for (std::size_t index = 0; index < spots.size(); ++index) {
        const TrackPoint& point = spots[index].point;
        for (const Named<RowChoice>& row : rowChoiceNames) {
            heads[index].rows[indexOf(row.value)] -=
                spots[index].energy - point.position.y +
                train.rowOffset(seatIn(train, row.value).row) * point.frame.front.y;
        }
    }
    return heads;
}

} // namespace camelback
