#include "core/generate/moves/move_kit.h"

namespace camelback {

namespace {

/// The share of the allowed onset that a move uses, and what is left of it when fully rounded.
constexpr Range onsetShare{0.75, 1.0};
constexpr double roundedOnsetShare = 0.62;
/// A valley that leans by more than this sine mostly leads on into a turn the same way.
constexpr double leadingLean = 0.2;
constexpr double followLeanOdds = 0.8;
/// A strong pull lies this near the target, and a mild one goes this share of the way to it.
constexpr Range strongPullMiss{-0.3, 0.5};
constexpr Range mildPullShare{0.45, 0.78};
constexpr double leastStrongOdds = 0.1;
/// Now and then a valley stays this high, to cross other track.
constexpr double crossingOdds = 0.14;
constexpr Range crossingHeight{2.0, 8.0};
/// In a terraced passage, a valley that follows one on the ground keeps a share of the top's
/// height.
constexpr double terraceOdds = 0.7;
constexpr Range terraceShare{0.3, 0.75};
constexpr double groundValleyHeight = 1.2;
constexpr double groundValleyShare = 0.05;

} // namespace

MoveKit::MoveKit(Candidate& toRun, Dice& source, const MoveChoice& chosen, Role ofMove)
    : candidate(toRun), dice(source), choice(chosen), role(ofMove),
      head(std::max(heightNow() + motion().kineticHead(), 1.0)),
      onsetGps(course().rules.onsetGps() * dice.within(onsetShare) *
               std::lerp(roundedOnsetShare, 1.0, course().heldForces)),
      side(dice.sign()) {
    const double lean = -motion().pose.frame.right().y;
    if (dice.chance(followLeanOdds) && std::abs(lean) > leadingLean) {
        side = std::copysign(1.0, lean);
    }
    if (choice.side != 0) {
        side = choice.side;
    }
}

BankedForce MoveKit::forceNow() const {
    return {motion().controls.verticalG, bankOf(motion().pose.frame), motion().controls.lateralG};
}

double MoveKit::heightNow() const {
    return motion().pose.position.y - course().field.at(inPlan(motion().pose.position)).floor;
}

double MoveKit::dipAt(double bank) const {
    // The rest is for the next move to bank in.
    constexpr double usedShare = 0.7;
    return usedShare * course().rules.dipAllowed(std::cos(bank), std::sin(bank));
}

Segment MoveKit::hold() const {
    return {motion().controls, briefestSegment, 0.0, briefestSegment, briefestSegment, role};
}

Segment MoveKit::endingAtBank(Segment segment, double bank) const {
    constexpr double rollRateShare = 0.8;
    constexpr double nearEnough = radians(2.0);
    const Rules& rules = course().rules;
    for (int pass = 0; pass < 2; ++pass) {
        segment.rollTime = segment.duration;
        const Motion end = course().dynamics.rehearse(motion(), segment);
        const double miss = wrapAngle(bank - bankOf(end.pose.frame));
        segment.roll += miss;
        const double needed = quickestSegment(segment.to, segment.to, segment.roll, onsetGps,
                                              rollRateShare * rules.rollRate(), rules.rollRamp())
                                  .rollTime;
        if (needed > segment.duration) {
            segment.duration = segment.rollTime = needed;
        } else if (std::abs(miss) < nearEnough) {
            break;
        }
    }
    return segment;
}

double MoveKit::lowestCrestG(double crestHead, double hotGain) const {
    return course().rules.lowestCrestG(crestHead, hotGain,
                                       rangeStrength(role, candidate.paced().strength));
}

double MoveKit::highestPullG(double pitch) const {
    return std::max(
        course().rules.highestPullG(head, pitch, rangeStrength(role, candidate.paced().strength)),
        leastUpwardG);
}

double MoveKit::drawPullG(double pitch) {
    const PacedPreferences& paced = candidate.paced();
    const bool strong = dice.chance(std::lerp(leastStrongOdds, 1.0, paced.weights.positive)) ||
                        role == Role::Inverting;
    const double g = strong ? paced.positiveG + dice.within(strongPullMiss)
                            : std::lerp(1.0, paced.positiveG, dice.within(mildPullShare));
    // A tapered pull is at its full strength only where the track is nearly level.
    const double steepness = role == Role::Inverting ? 1.0 : 1.0 - course().dynamics.rounding();
    return std::clamp(g, leastUpwardG, highestPullG(steepness * pitch));
}

double MoveKit::drawValleyHeight(double topHeight) {
    if (choice.passage == Passage::Terraced && dice.chance(terraceOdds)) {
        return topHeight * dice.within(terraceShare);
    }
    return dice.chance(crossingOdds)
               ? dice.within(crossingHeight)
               : dice.within({0.0, groundValleyHeight + groundValleyShare * head});
}

} // namespace camelback
