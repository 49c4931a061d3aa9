#pragma once

#include "core/math/frame.h"
#include "core/math/scalar.h"

#include <span>
#include <vector>

namespace camelback {

/// The most that the roll may change from one step to the next.
constexpr double mostRollAStep = radians(6.0);

/// One place at which the roll is chosen.
struct RollStep {
    double distance = 0.0;
    Frame frame; ///< Carried from step to step without twisting. Angles are rolls from it.
    Vec3 force;  ///< What the rider feels, in g and in the world's axes.
    /// Where the roll is prescribed: the angle, and how firmly, from 0 (free) to 1.
    double heldAngle = 0.0;
    double hold = 0.0;
};

/// The angle for each step, counting on through whole turns, that leaves the least sideways force
/// over them all while keeping riders in their seats and upright through airtime. Searching the
/// whole ride at once is what lets a roll start early, and tells a loop from an airtime hill.
std::vector<double> searchRoll(std::span<const RollStep> steps);

} // namespace camelback
