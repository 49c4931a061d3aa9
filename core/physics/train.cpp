#include "core/physics/train.h"

#include "core/math/vec.h"

#include <algorithm>

namespace camelback {
namespace {

/// Cold grease and hard wheels drag more, and air at 0 °C or 35 °C is denser or thinner than at 15.
constexpr double coldFriction = 1.15;
constexpr double coldAir = 1.055;
constexpr double hotFriction = 0.9;
constexpr double hotAir = 0.935;

} // namespace

double Train::mass() const {
    return cars * (carMass + occupancy * riderMass * rowsPerCar * seatsPerRow);
}

double Train::carOffset(int car) const {
    return 0.5 * length() - (car + 0.5) * carLength;
}

double Train::rowOffset(int row) const {
    return 0.5 * length() - (row + 0.5) * carLength / rowsPerCar;
}

Train emptyOnAColdDay(Train train) {
    train.occupancy = 0.0;
    train.rollingFriction *= coldFriction;
    train.airDensity *= coldAir;
    train.headwind = train.wind;
    return train;
}

Train fullOnAHotDay(Train train) {
    train.occupancy = 1.0;
    train.rollingFriction *= hotFriction;
    train.airDensity *= hotAir;
    train.headwind = -train.wind;
    return train;
}

Seat seatIn(const Train& train, RowChoice row) {
    switch (row) {
    case RowChoice::Front:
        return {0};
    case RowChoice::Middle:
        return {train.rows() / 2};
    case RowChoice::Back:
        break;
    }
    return {train.rows() - 1};
}

RowChoice nearestRowChoice(const Train& train, int row) {
    return std::ranges::min(
        {RowChoice::Front, RowChoice::Back, RowChoice::Middle}, {},
        [&](RowChoice choice) { return std::abs(seatIn(train, choice).row - row); });
}

double seatOffset(const Train& train, int place) {
    const double fromMiddle = place - 0.5 * (train.seatsPerRow - 1);
    return fromMiddle * train.seatSpacing + 0.5 * glm::sign(fromMiddle) * train.aisle;
}

double outerSeatOffset(const Train& train) {
    return seatOffset(train, train.seatsPerRow - 1);
}

} // namespace camelback
