#pragma once

#include "core/generate/moves/dice.h"
#include "core/generate/search/candidate.h"

namespace camelback {

/// A pull needs this much of its g in the upright plane to change the pitch in good time.
constexpr double leastUpwardG = 1.35;
constexpr double steepestValleyBank = radians(68.0);

/// Forces to hold, at a bank to the horizon.
struct BankedForce {
    double verticalG = 1.0;
    double bank = 0.0;
    double lateralG = 0.0;

    /// The g in the upright plane, which bends the profile.
    double upwardG() const { return verticalG * std::cos(bank) - lateralG * std::sin(bank); }
};

/// The move to try, and what the ride round it asks of it.
struct MoveChoice {
    /// The element to aim for. A hill, a drop or an inversion is drawn freely.
    ElementKind kind = ElementKind::Hill;
    int side = 0;           ///< 1 for right and -1 for left; 0 leaves it to the dice.
    bool turning = false;   ///< For a hill or a drop.
    bool toBrakes = false;  ///< A hill or a helix that ends at its top, level with the goal.
    bool levelExit = false; ///< The next element is best entered with no bank.
    Passage passage = Passage::Grand;
};

/// What every kind of move is drawn with. Draws lean towards what the designer's weights favour.
struct MoveKit {
    MoveKit(Candidate& toRun, Dice& source, const MoveChoice& chosen, Role ofMove);

    const Course& course() const { return candidate.course(); }
    const Motion& motion() const { return candidate.motion(); }
    const ElementMeter& meter() const { return candidate.log().meter; }
    bool run(const Segment& segment, const HoldUntil& until = {}) {
        return candidate.run(segment, until);
    }

    BankedForce forceNow() const;
    /// Above the floor.
    double heightNow() const;
    /// How far under the floor a valley with that bank is best laid.
    double dipAt(double bank) const;
    /// A segment that keeps the controls as they are, and takes next to no time by itself.
    Segment hold() const;
    /// `segment`, rolling as much as it takes to end at `bank`, and long enough for that.
    Segment endingAtBank(Segment segment, double bank) const;
    /// As the rules have it, with the pacing here.
    double lowestCrestG(double crestHead, double hotGain) const;
    double highestPullG(double pitch) const;

    /// The g of a pull into or out of a slope that steep.
    double drawPullG(double pitch);
    /// How far above the floor a valley should be, after a top that high.
    double drawValleyHeight(double topHeight);

    Candidate& candidate;
    Dice& dice;
    MoveChoice choice;
    Role role;
    double head; ///< Above the floor.
    double onsetGps;
    double side; ///< 1 to turn or roll right, -1 for left.
};

} // namespace camelback
