#pragma once

#include "core/physics/train.h"
#include "core/safety/safety_settings.h"
#include "core/scene/scene.h"
#include "core/scene/scene_settings.h"

namespace camelback {

/// The measures that a car's parts share. The origin is the heart in the car's middle, with x to
/// the front, y along the riders' up and z to their right.
struct CarPlan {
    Train train;
    StyleSettings style;

    /// A seated rider's heart is this far above the seat.
    static constexpr double seatDrop = 0.4;

    double halfWidth() const { return outerSeatOffset(train) + 0.5 * train.seatSpacing + 0.09; }
    /// Of the body, which leaves room for the cars to turn against each other.
    double halfLength() const { return 0.45 * train.carLength; }
    double rowPitch() const { return train.carLength / train.rowsPerCar; }
    double rowAt(int row) const { return train.rowOffset(row) - train.carOffset(0); }
    /// Of a car that sits on the rails: under the feet, but always above the wheels.
    double floorLevel() const { return std::max(-0.72, 0.36 - train.heartHeight); }
    /// Shrinks seats to fit rows that are closer than riders' legs are long.
    double legroom() const { return std::min(1.0, rowPitch() / 1.1); }
};

/// A tub with scalloped sides or, for a hung train, an overhead beam with a hanger for each row.
Mesh carBody(const CarPlan& car);
/// The fairing ahead of the front car.
Mesh carNose(const CarPlan& car);
Mesh carSeats(const CarPlan& car, Restraint restraint);
/// Chassis, axles, and the road, guide and up-stop wheels that grip each rail.
Mesh carRunningGear(const CarPlan& car);

} // namespace camelback
