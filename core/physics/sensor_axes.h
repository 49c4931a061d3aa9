#pragma once

#include "core/math/frame.h"
#include "core/math/names.h"
#include "core/physics/seat_forces.h"

#include <array>
#include <optional>
#include <span>

namespace camelback {

enum class SensorAxis { PlusX, MinusX, PlusY, MinusY, PlusZ, MinusZ };

constexpr std::array<Named<SensorAxis>, 6> sensorAxisNames{{{SensorAxis::PlusX, "x"},
                                                            {SensorAxis::MinusX, "-x"},
                                                            {SensorAxis::PlusY, "y"},
                                                            {SensorAxis::MinusY, "-y"},
                                                            {SensorAxis::PlusZ, "z"},
                                                            {SensorAxis::MinusZ, "-z"}}};

/// How an accelerometer with right-handed axes sat on the rider.
struct SensorMount {
    Frame rider; ///< The rider's front and up, in the sensor's axes.
    Vec3 offset; ///< What the sensor reads, in g, under no force.

    FeltForce felt(const Vec3& reading) const;
};

/// Works out the mount from readings in g, `step` seconds apart, near the axes that are given.
/// Up is where the force swings most, trued on a calm moment. Front is where the lift or launch
/// pushes before the first strong vertical force. A sensor that does not read about 1 g when calm
/// is given the offset that makes it. Throws `Error` if the readings do not show an axis.
SensorMount findMount(std::span<const Vec3> readings, double step,
                      std::optional<SensorAxis> up = std::nullopt,
                      std::optional<SensorAxis> front = std::nullopt);

} // namespace camelback
