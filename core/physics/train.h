#pragma once

#include "core/math/names.h"

#include <array>

namespace camelback {

/// The train and what slows it. Its mass is taken to ride on the heartline, shared evenly among the
/// cars.
struct Train {
    int cars = 6;
    int rowsPerCar = 2;
    int seatsPerRow = 2;
    double carLength = 2.4; ///< Coupling to coupling, along the rails.
    double seatSpacing = 0.6;
    double heartHeight = 1.1; ///< Between the rails and the heartline.
    bool hung = false;        ///< The train hangs below the rails, as on an inverted coaster.
    double carMass = 1700.0;  ///< Empty.
    double riderMass = 75.0;
    double occupancy = 1.0;         ///< The share of seats taken.
    double rollingFriction = 0.010; ///< Resistance over wheel load.
    double dragArea = 3.9;          ///< Drag coefficient times frontal area.
    double airDensity = 1.225;
    double aisle = 0.0; ///< Room between the two halves of a row, as on a wing coaster.
    /// What the cold run has against it all the way, and the hot run behind it.
    double wind = 0.0;
    double headwind = 0.0; ///< Of this run; negative from behind.

    int rows() const { return cars * rowsPerCar; }
    int seats() const { return rows() * seatsPerRow; }
    double length() const { return cars * carLength; }
    double mass() const;
    /// Air drag slows the train by this times the square of its speed through the air.
    double dragPerMass() const { return 0.5 * airDensity * dragArea / mass(); }
    /// Where the rails lie from the heartline, along the rider's up.
    double railOffset() const { return hung ? heartHeight : -heartHeight; }
    /// How far ahead of the train's middle a car or a row is, along the rails; 0 is the front one.
    double carOffset(int car) const;
    double rowOffset(int row) const;

    bool operator==(const Train&) const = default;
};

/// The slowest and fastest that the same train runs in service.
Train emptyOnAColdDay(Train train);
Train fullOnAHotDay(Train train);

/// Where forces are measured: a row, and offsets from the heart on its centre line.
struct Seat {
    int row = 0;
    double side = 0.0;   ///< To the rider's right.
    double height = 0.0; ///< Along the rider's up.

    bool operator==(const Seat&) const = default;
};

enum class RowChoice { Front, Middle, Back };

constexpr std::array<Named<RowChoice>, 3> rowChoiceNames{
    {{RowChoice::Front, "front"}, {RowChoice::Middle, "middle"}, {RowChoice::Back, "back"}}};

/// The centre of that row.
Seat seatIn(const Train& train, RowChoice row);
/// Which of the three is nearest to that row. On a train of two rows, the second is the back one.
RowChoice nearestRowChoice(const Train& train, int row);

/// How far to the right of the centre line a seat of a row is; 0 is the leftmost.
double seatOffset(const Train& train, int place);

/// How far the outermost seats are from the centre line.
double outerSeatOffset(const Train& train);

} // namespace camelback
