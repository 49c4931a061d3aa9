#include "core/generate/search/ride_so_far.h"

#include "core/generate/search/style.h"
#include "core/generate/space/turning.h"

namespace camelback {
namespace {

/// A crest that uses this share of the head is a big one.
constexpr double bigCrestShare = 0.42;
/// A move that turns less than this in plan is straight, and one that turns by the second figure is
/// all turn.
constexpr double widestStraight = radians(25.0);
constexpr double wholeTurn = radians(90.0);
/// A turn that gets lighter than this has airtime in it.
constexpr double twistG = 0.6;
/// An inversion that rolls less than the first is a loop, and more than the second a roll.
constexpr Range reversalRoll{radians(85.0), radians(200.0)};

MoveShape inversionShapeOf(const CandidateLog& log) {
    if (log.rolled < reversalRoll.from) {
        return MoveShape::Loop;
    }
    return log.rolled < reversalRoll.to ? MoveShape::Reversal : MoveShape::Roll;
}

MoveShape shapeOf(const CandidateLog& log, bool firstDrop) {
    const bool straight = log.turnedEitherWay < widestStraight;
    const bool big = log.crestShare > bigCrestShare;
    if (firstDrop) {
        return straight ? MoveShape::Drop : MoveShape::CurvedDrop;
    }
    if (log.inversions.count() > 0) {
        return inversionShapeOf(log);
    }
    if (straight) {
        return big ? MoveShape::Camelback : MoveShape::Hop;
    }
    if (log.lowestG < twistG) {
        return MoveShape::Twist;
    }
    return big ? MoveShape::HighTurn : MoveShape::LowTurn;
}

PlanBox extended(PlanBox box, const Course& course, std::span<const Chord> chords) {
    const Vec2 along = planHeading(course.gap.start.pose.frame);
    for (const Chord& chord : chords) {
        const Vec2 offset = inPlan(chord.to - course.gap.start.pose.position);
        box.takeIn({dot(offset, along), dot(offset, rightOf(along))});
    }
    return box;
}

} // namespace

RideSoFar startingTally(const Course& course) {
    return {.extent = extended({}, course, course.gap.otherTrack)};
}

RideSoFar tallyAfter(RideSoFar soFar, const Course& course, const CandidateLog& log,
                 std::span<const Chord> chords) {
    const MoveShape shape = shapeOf(log, soFar.awaitsFirstDrop(course));
    const double mostTurning = log.inversions.count() > 0 ? course.layout.turningShare : 1.0;
    soFar.style += styleOf(course, soFar, log, shape);
    soFar.style += whimFor(course, shape, soFar.moves);
    ++soFar.moves;
    soFar.inversions += log.inversions.count();
    soFar.duration += log.duration;
    soFar.turningTime += log.duration * std::min(log.turnedEitherWay / wholeTurn, mostTurning);
    soFar.score += log.score;
    soFar.last = shape;
    ++soFar.seen[static_cast<std::size_t>(shape)];
    soFar.recentCrests = {soFar.recentCrests[1], log.crest};
    soFar.extent = extended(soFar.extent, course, chords);
    return soFar;
}

} // namespace camelback
