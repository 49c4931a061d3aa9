#include "core/generate/search/style.h"

#include "core/math/head.h"

namespace camelback {

namespace {

/// A first drop pays for the share of the asked angle that it lacks, and for each metre by which it
/// stops short of the floor.
constexpr double shallowDropCost = 10.0;
constexpr double shortDropCost = 0.3;
/// A drop to the vertical or beyond is the point of its ride, so it pays this many times as much.

constexpr double verticalDropEmphasis = 15.0;

/// Less than the first of these is a straight, and more than the second a committed turn.
constexpr Range halfHeartedTurn{radians(10.0), radians(65.0)};
/// A turn that gets lighter than the first has airtime in it, and a straight hill must.
constexpr double twistG = 0.6;
constexpr double faintestHopG = 0.35;
constexpr double halfHeartedCost = 0.8;

/// For following a move of the same shape, and for each earlier one of its kind.
constexpr double sameAgainCost = 0.7;
constexpr double repeatedCommonCost = 0.1;
constexpr double repeatedSpecialCost = 1.3;
/// Corkscrews come in pairs.
constexpr double repeatedCorkscrewCost = 0.6;
/// For each hill that carries on a run, at the full liking for runs.
constexpr double hillRunPoints = 2.0;
constexpr double specialPoints = 0.5;
/// For a kind that the designer wants more of; each earlier one takes some of that away.
constexpr double likedPoints = 8.0;
constexpr double likingFade = 0.5;

/// The share of the head that a hill is expected to use, and beyond which it earns no more.
constexpr double expectedCrestShare = 0.55;
constexpr double fullCrestShare = 0.75;
/// Points for each share of the head above that: the first hills are the ride's picture.
constexpr double topHatShowiness = 12.0;
constexpr double earlyShowiness = 7.0;
constexpr double laterShowiness = 4.0;
/// Low passages pay for each share of the head that a top uses beyond these.
constexpr double lowCrestShare = 0.25;
constexpr double hopCrestShare = 0.45;
constexpr double tallInLowPassageCost = 5.0;
constexpr double hopPoints = 1.2;

/// A valley that keeps this share of the height of the top before it makes a terrace.
constexpr Range terraceValleyShare{0.25, 0.8};
constexpr double terracePoints = 2.2;

/// For a second beside or across other track, and as much again in a twister.
constexpr double nestingPoints = 0.4;

/// For each second that a move holds its g beyond the first few tenths, if forces are to be
/// rounded.
constexpr double steadinessCost = 1.3;
constexpr double freeSteadyTime = 0.4;

/// For each metre of head that a block brake throws away.
constexpr double brakedHeadCost = 1.0;

constexpr double strongestSeedLiking = 1.5;

/// The kinds that any ride has several of.
bool isCommon(ElementKind kind) {
    return kind == ElementKind::Camelback || kind == ElementKind::SpeedHill ||
           kind == ElementKind::Turn || kind == ElementKind::Hill || kind == ElementKind::Drop;
}

double firstDropStyle(const Course& course, const CandidateLog& log) {
    const double askedDeg = course.layout.steepestDropDeg;
    const double lack = 1.0 - log.steepestDive() / radians(askedDeg);
    return -shallowDropCost * (course.layout.plunges() ? verticalDropEmphasis : 1.0) * lack -
           shortDropCost * std::max(log.valley, 0.0);
}

/// Hills use the energy that the train has, unless the designer would rather have speed, or the
/// passage is the contrast to such hills.
double statureOf(const Course& course, const RideSoFar& soFar, Passage passage,
                 const MoveOutcome& move, const CandidateLog& log) {
    const bool launched = soFar.moves == 0 ? course.gap.opening == Opening::Launch
                                           : soFar.last.kind == ElementKind::Launch;
    if (launched) {
        return topHatShowiness * (std::min(log.crestShare, 1.0) - expectedCrestShare);
    }
    if (log.inversions() == 0 && passage == Passage::LowAndFast) {
        return -tallInLowPassageCost * excessOver(log.crestShare, lowCrestShare);
    }
    if (log.inversions() == 0 && passage == Passage::Hops) {
        return (move.isAirtimeHill() ? hopPoints : 0.0) -
               tallInLowPassageCost * excessOver(log.crestShare, hopCrestShare);
    }
    const bool early = course.gap.opening != Opening::Midway && soFar.moves <= 2;
    // Near 1 for the usual weight of speed, and a dislike of height at the full weight.
    const double haste = course.layout.preferences.weights.speed;
    const double liking = 1.0 - 1.25 * square(haste) - 2.5 * excessOver(haste, 0.6);
    return (early ? earlyShowiness : laterShowiness) * liking *
           (std::min(log.crestShare, fullCrestShare) - expectedCrestShare);
}

/// Valleys belong on the ground, where a big ride is forgiven a few metres more; but in a terraced
/// passage every other one stays high.
double valleyStyle(const Course& course, const RideSoFar& soFar, Passage passage,
                   const CandidateLog& log) {
    const double forgiven = 1.5 + 0.06 * headOf(course.typicalSpeed);
    if (passage == Passage::Terraced && soFar.lastValley < 1.0 + forgiven &&
        log.valley > forgiven && terraceValleyShare.contains(log.valley / log.crest)) {
        return terracePoints;
    }
    return -excessOver(log.valley, 1.0) / forgiven;
}

double varietyOf(const Course& course, const RideSoFar& soFar, Passage passage,
                 const MoveOutcome& move) {
    const ElementWishes& wishes = course.layout.elements;
    const double earlier = soFar.seen[indexOf(move.kind)];
    if (move.isAirtimeHill() && soFar.last.isAirtimeHill()) {
        return hillRunPoints * square(wishes.hillRuns) -
               (passage == Passage::Hops ? 0.0 : sameAgainCost * (1.0 - wishes.hillRuns));
    }
    if (move.kind == ElementKind::Corkscrew) {
        return specialPoints - repeatedCorkscrewCost * earlier;
    }
    const bool sameAgain = move.kind == soFar.last.kind && move.tall == soFar.last.tall;
    return (isCommon(move.kind) ? -repeatedCommonCost * earlier
                                : specialPoints - repeatedSpecialCost * earlier) -
           (sameAgain ? sameAgainCost : 0.0);
}

double indecisionCost(const MoveOutcome& move, const CandidateLog& log) {
    if (log.inversions() > 0) {
        return 0.0;
    }
    const bool dithers =
        halfHeartedTurn.contains(log.turnedEitherWay) && (move.straight || log.lowestG > twistG);
    const bool aimless = move.straight && !move.tall && log.lowestG > faintestHopG;
    return halfHeartedCost * (static_cast<int>(dithers) + static_cast<int>(aimless));
}

/// Hills shrink as a ride goes on: outgrowing the last two by a fifth of the head costs a point,
/// unless those were low by design.
double growthCost(const Course& course, const RideSoFar& soFar, const CandidateLog& log) {
    return soFar.last.tall ? excessOver(log.crest, std::ranges::max(soFar.recentCrests)) /
                                 (0.2 * headOf(course.typicalSpeed))
                           : 0.0;
}

} // namespace

double styleOf(const Course& course, const RideSoFar& soFar, Passage passage,
               const MoveOutcome& move, const CandidateLog& log) {
    if (soFar.awaitsFirstDrop(course)) {
        return firstDropStyle(course, log);
    }
    const double nesting = course.gap.tidiness * nestingPoints *
                           (course.layout.plan == PlanShape::Twister ? 2.0 : 1.0) *
                           (log.accompaniedTime / log.duration - 0.5) *
                           (log.duration - log.drivenTime);
    if (isDrive(move.kind)) {
        return nesting + valleyStyle(course, soFar, Passage::Grand, log) -
               (move.kind == ElementKind::BlockBrake ? brakedHeadCost * log.brakedHead : 0.0);
    }
    if (move.isWanted()) {
        return nesting + statureOf(course, soFar, Passage::Grand, move, log) +
               valleyStyle(course, soFar, passage, log) - move.wantedMiss;
    }
    if (course.layout.elements.likingFor(move.kind) == Liking::More) {
        return nesting + valleyStyle(course, soFar, passage, log) +
               likedPoints / (1.0 + likingFade * soFar.seen[indexOf(move.kind)]);
    }
    return nesting + statureOf(course, soFar, passage, move, log) +
           valleyStyle(course, soFar, passage, log) + varietyOf(course, soFar, passage, move) -
           indecisionCost(move, log) - growthCost(course, soFar, log) -
           steadinessCost * (1.0 - course.heldForces) * excessOver(log.steadyTime, freeSteadyTime);
}

double seedLikingFor(const Course& course, const MoveOutcome& move, int number) {
    const std::uint64_t seed =
        mixSeed(static_cast<std::uint64_t>(course.layout.seed), static_cast<std::uint64_t>(number));
    Random random(mixSeed(seed, 2 * indexOf(move.kind) + (move.tall ? 1 : 0)));
    return course.layout.preferences.jitter *
           random.uniform(-strongestSeedLiking, strongestSeedLiking);
}

} // namespace camelback
