#pragma once

#include "core/math/scalar.h"
#include "core/physics/train.h"
#include "core/safety/safety_settings.h"
#include "core/scene/scene.h"
#include "core/scene/scene_settings.h"
#include "core/scene/train/car_shape.h"

namespace camelback {

/// The measures that a car's parts share. The origin is the heart in the car's middle, with x to
/// the front, y along the riders' up and z to their right.
struct CarPlan {
    Train train;
    StyleSettings style;
    CarShape shape = CarShape::Tub;
    Restraint restraint = Restraint::LapBar;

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
    double seatHalfWidth() const { return std::min(0.44 * train.seatSpacing, 0.28); }
    /// A point of a seat or its rider, from the heart. `side` is a share of the seat's half width.
    Vec3 inSeat(double forward, double up, double side = 0.0) const {
        return {forward * legroom(), up, side * seatHalfWidth()};
    }
    /// The heart of the rider in that row of the car, and that place from the left.
    Vec3 heartOf(int row, int place) const { return {rowAt(row), 0.0, seatOffset(train, place)}; }

    bool operator==(const CarPlan&) const = default;
};

/// A car's paintwork, and the fairings that only the front and the back car have.
struct Bodywork {
    Mesh body;
    Mesh nose;
    Mesh tail;
};

/// For the shapes that have a floor, and for those that have none.
Bodywork tubBodywork(const CarPlan& car);
Bodywork openBodywork(const CarPlan& car);

Mesh carSeats(const CarPlan& car);

/// One seat's restraint, closed, about its hinge.
struct RestraintPart {
    Mesh mesh;
    Vec3 hinge; ///< From the rider's heart.
    double openAngle = 0.0;
};

RestraintPart restraintOf(const CarPlan& car);

/// Chassis, axles, and the road, guide and up-stop wheels that grip each rail.
Mesh carRunningGear(const CarPlan& car);

} // namespace camelback
