#pragma once

#include "core/generate/search/flight.h"

namespace camelback {

/// A pull needs this much of its g in the upright plane to change the pitch in good time.
constexpr double leastPullLift = 1.35;
constexpr double steepestValleyBank = radians(68.0);

/// Forces to hold, at a bank to the horizon.
struct Stance {
    double verticalG = 1.0;
    double bank = 0.0;
    double lateralG = 0.0;

    /// The g in the upright plane, which bends the profile.
    double lift() const { return verticalG * std::cos(bank) - lateralG * std::sin(bank); }
};

/// What every kind of move is drawn with. Draws lean towards what the designer's weights favour.
struct MoveKit {
    MoveKit(Flight& toFly, Random& source, Role ofMove);

    const Course& course() const { return flight.course(); }
    const Motion& motion() const { return flight.motion(); }
    Stance stance() const;

    /// A segment that keeps the controls as they are, and takes next to no time before its cue.
    Segment hold() const;
    /// As the rules have it, with the pacing here.
    double lowestCrestG(double crestHead, double hotGain) const;

    /// The g of a pull into or out of a slope that steep.
    double drawPullG(double pitch);
    /// How far above the floor the next valley should be.
    double drawValleyHeight();

    Flight& flight;
    Random& random;
    Role role;
    double head; ///< Above the floor.
    double onsetGps;
    double side; ///< 1 to turn or roll right, -1 for left.
};

} // namespace camelback
