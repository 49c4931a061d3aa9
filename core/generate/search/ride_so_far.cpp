#include "core/generate/search/ride_so_far.h"

#include "core/elements/definitions.h"
#include "core/generate/search/style.h"
#include "core/generate/space/turning.h"

namespace camelback {

namespace {

/// A crest that uses this share of the head is a tall one.
constexpr double tallCrestShare = 0.42;
/// A move that turns less than this in plan is straight, and one that turns by the second figure is
/// all turn.
constexpr double widestStraight = radians(25.0);
constexpr double wholeTurn = radians(90.0);
/// Misfits of a shape that is surely an element, and surely not, once the whole train rides it.
constexpr double surelyFits = 0.5;
/// A top hat is told by its slopes alone, which are the same for any train.
constexpr double topHatSurelyFits = 0.8;
constexpr double surelyMisfits = 1.25;
/// A turn starts this many radii on.
constexpr double turnLeadIn = 0.4;
constexpr double lastTurnRadii = 1.5;
/// For a second spent one reach beyond the guide's corridor.
constexpr double strayCost = 1.2;

double wantedMissOf(const WantedElement& wanted, ElementKind kind, const ElementShape& shape) {
    constexpr double wrong = 2.0;
    if (isDrive(wanted.kind) || isDrive(kind)) {
        return wanted.kind == kind ? 0.0 : MoveOutcome{}.wantedMiss;
    }
    const bool isRight = kind == wanted.kind && (wanted.side == 0 || wanted.side == shape.side);
    return misfitOf(shape, wanted.kind) /
               (wanted.kind == ElementKind::TopHat ? topHatSurelyFits : surelyFits) +
           (isRight ? 0.0 : wrong);
}

Vec2 alongAxis(const Course& course, const Vec2& vector) {
    return {dot(vector, course.gap.axis), dot(vector, rightOf(course.gap.axis))};
}

PlanBox extended(PlanBox box, const Course& course, std::span<const Chord> chords) {
    for (const Chord& chord : chords) {
        box.takeIn(alongAxis(course, inPlan(chord.to - course.gap.start.pose.position)));
    }
    return box;
}

/// `box` with room for a quarter turn, whichever way adds less, after the chord.
PlanBox withRoomToTurn(const PlanBox& box, const Course& course, const Chord& last) {
    const double radius = turningRadius(course.typicalSpeed, course.layout.maxG);
    const Vec2 end = alongAxis(course, inPlan(last.to - course.gap.start.pose.position));
    const Vec2 heading =
        alongAxis(course, inPlan(unitOr(across(last.to - last.from, worldUp), {})));
    const auto turning = [&](double side) {
        PlanBox grown = box;
        const Vec2 centre =
            end + heading * (turnLeadIn * radius) + rightOf(heading) * (side * radius);
        grown.takeIn(centre + heading * radius);
        grown.takeIn(centre + (heading - rightOf(heading) * side) * (radius / std::numbers::sqrt2));
        return grown;
    };
    return std::min(turning(1.0), turning(-1.0), [](const PlanBox& a, const PlanBox& b) {
        return a.size().x * a.size().y < b.size().x * b.size().y;
    });
}

void followGuide(RideSoFar& soFar, const Gap& gap, std::span<const Chord> chords) {
    const Guide& guide = gap.guide;
    constexpr std::size_t stride = 3;
    for (std::size_t index = (chords.size() + stride - 1) % stride; index < chords.size();
         index += stride) {
        const Vec2 place = inPlan(chords[index].to);
        soFar.guideLead = guide.leadAfter(soFar.guideLead, place);
        soFar.style -= gap.guideWeight * strayCost * stride * candidateStep *
                       guide.strayOf(soFar.guideLead, place);
    }
}

} // namespace

RideSoFar rideAtStart(const Course& course) {
    RideSoFar start{.spareInversions = course.gap.spareInversions(),
                    .extent = extended({}, course, course.gap.otherTrack)};
    // The turn onto the brakes will need its room, whatever comes before.
    const Goal& goal = course.gap.goal;
    Motion arriving = course.gap.start;
    arriving.pose.position.y += course.headAtGoal(arriving) - arriving.head();
    const double beyond = lastTurnRadii * turningRadius(course.typicalSpeed, course.layout.maxG);
    start.extent.takeIn(
        alongAxis(course, inPlan(goal.entry(arriving).position - goal.point.frame.front * beyond -
                                 course.gap.start.pose.position)));
    return start;
}

MoveOutcome outcomeOf(const Course& course, const RideSoFar& soFar, ElementKind drawn,
                      const CandidateLog& log) {
    const ElementShape shape = log.meter.shape();
    const bool namedAsDrawn = isDrive(drawn) || drawn == ElementKind::FirstDrop;
    MoveOutcome outcome{namedAsDrawn ? drawn : kindOf(shape), log.crestShare > tallCrestShare,
                        log.turnedEitherWay < widestStraight};
    if (const WantedElement* wanted = soFar.nextWanted(course);
        wanted != nullptr && drawn != ElementKind::FirstDrop) {
        outcome.wantedMiss = wantedMissOf(*wanted, outcome.kind, shape);
    }
    return outcome;
}

bool isAllowed(const Course& course, const RideSoFar& soFar, const MoveOutcome& outcome,
               const CandidateLog& log) {
    if (outcome.isWanted() || outcome.kind == ElementKind::FirstDrop) {
        return true;
    }
    return log.inversions() <= soFar.spareInversions &&
           std::ranges::none_of(course.forbidden, [&](ElementKind kind) {
               return kind == outcome.kind || misfitOf(log.meter.shape(), kind) < surelyMisfits;
           });
}

RideSoFar rideAfter(RideSoFar soFar, const Course& course, Passage passage,
                    const MoveOutcome& outcome, const CandidateLog& log,
                    std::span<const Chord> chords) {
    const double coasting = log.duration - log.drivenTime;
    const double mostTurning = log.inversions() > 0 ? course.layout.turningShare : 1.0;
    soFar.style +=
        styleOf(course, soFar, passage, outcome, log) + seedLikingFor(course, outcome, soFar.moves);
    ++soFar.moves;
    soFar.inversions += log.inversions();
    soFar.spareInversions -= outcome.isWanted() ? 0 : log.inversions();
    soFar.wanted += outcome.isWanted() ? 1 : 0;
    soFar.duration += coasting;
    soFar.turningTime += coasting * std::min(log.turnedEitherWay / wholeTurn, mostTurning);
    soFar.score += log.score;
    soFar.last = outcome;
    ++soFar.seen[indexOf(outcome.kind)];
    soFar.recentCrests = isDrive(outcome.kind) ? RideSoFar{}.recentCrests
                                               : std::array{soFar.recentCrests[1], log.crest};
    soFar.lastValley = log.valley;
    soFar.extent = extended(soFar.extent, course, chords);
    soFar.committed =
        chords.empty() ? soFar.extent : withRoomToTurn(soFar.extent, course, chords.back());
    if (!course.gap.guide.empty()) {
        followGuide(soFar, course.gap, chords);
    }
    return soFar;
}

} // namespace camelback
