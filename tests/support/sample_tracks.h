#pragma once

#include "core/math/frame.h"
#include "core/physics/train.h"
#include "core/track/track.h"

#include <functional>

namespace camelback {

/// One row on the heartline itself, with nothing to slow it: the point mass of closed forms.
constexpr Train losslessPoint{
    .cars = 1, .rowsPerCar = 1, .heartHeight = 0.0, .rollingFriction = 0.0, .dragArea = 0.0};

/// A curve of a parameter that runs about as fast as distance.
using Curve = std::function<Vec3(double)>;

/// The track along `position` for parameters in `span`, with `up` as the hint for the rider's up.
Track trackAlong(const Curve& position, const Curve& up, Range span, bool closed = false);

/// As `trackAlong`, open and without bank.
Track uprightTrack(const Curve& position, Range span, double entrySpeed = Track{}.entrySpeed);

/// An upright open track between two points.
Track straightTrack(const Vec3& from, const Vec3& to, double entrySpeed);

/// A gentle oval about the origin, some 600 m long and 3 m or more above level ground, with a
/// station, a 24 m lift, hills, banked turns and brakes. The default train completes it.
Track sampleCircuit();

/// The message of the `Error` that `action` throws; empty if it throws none.
std::string errorFrom(const std::function<void()>& action);

} // namespace camelback
