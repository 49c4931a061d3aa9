#include "core/generate/search/style.h"

#include "core/math/head.h"

namespace camelback {
namespace {

/// A first drop pays for the share of the asked angle that it lacks, and for each metre by which it
/// stops short of the floor.
constexpr double shallowDropCost = 5.0;
constexpr double shortDropCost = 0.3;

/// Less than the first of these is a straight, and more than the second a committed turn.
constexpr Range halfHeartedTurn{radians(10.0), radians(65.0)};
/// A hop that gets no lighter than this is not felt as one.
constexpr double faintestHopG = 0.35;
constexpr double halfHeartedCost = 0.8;

/// For following a move of the same shape, and for each earlier one; inversions are remembered.
constexpr double sameAgainCost = 0.7;
constexpr double repeatedHillCost = 0.2;
constexpr double repeatedInversionCost = 1.5;

/// The share of the head that a hill is expected to use, and beyond which it earns no more.
constexpr double expectedCrestShare = 0.55;
constexpr double fullCrestShare = 0.75;
/// Points for each share of the head above that: the first hills are the ride's picture.
constexpr double topHatShowiness = 12.0;
constexpr double earlyShowiness = 7.0;
constexpr double laterShowiness = 4.0;

constexpr double strongestWhim = 1.5;

double firstDropStyle(const Course& course, const CandidateLog& log) {
    const double steepness = std::asin(log.steepestSine) / radians(course.layout.steepestDropDeg);
    return shallowDropCost * (steepness - 1.0) - shortDropCost * log.valley;
}

/// Hills use the energy that the train has, unless the designer would rather have speed. Low turns
/// and hops are the contrast to a tall hill, and cannot be tall themselves.
double statureOf(const Course& course, const RideSoFar& soFar, const CandidateLog& log, MoveShape shape) {
    if (course.gap.opening == Opening::Launch && soFar.moves == 0) {
        return topHatShowiness * (std::min(log.crestShare, 1.0) - expectedCrestShare);
    }
    const bool early = course.gap.opening != Opening::Midway && soFar.moves <= 2;
    const bool afterTallHill = soFar.recentCrests[1] > 0.4 * headOf(course.typicalSpeed);
    if (!early && afterTallHill && (shape == MoveShape::LowTurn || shape == MoveShape::Hop)) {
        return 0.0;
    }
    // Near 1 for the usual weight of speed, and a dislike of height at the full weight.
    const double haste = course.layout.preferences.weights.speed;
    const double liking = 1.0 - 1.25 * square(haste) - 2.5 * excessOver(haste, 0.6);
    return (early ? earlyShowiness : laterShowiness) * liking *
           (std::min(log.crestShare, fullCrestShare) - expectedCrestShare);
}

/// Valleys belong on the ground; a big ride is forgiven a few metres more.
double highValleyCost(const Course& course, const CandidateLog& log) {
    return excessOver(log.valley, 1.0) / (1.5 + 0.06 * headOf(course.typicalSpeed));
}

double repetitionCost(const RideSoFar& soFar, const CandidateLog& log, MoveShape shape) {
    const double each = log.inversions.count() > 0 ? repeatedInversionCost : repeatedHillCost;
    return (shape == soFar.last ? sameAgainCost : 0.0) +
           each * soFar.seen[static_cast<std::size_t>(shape)];
}

double indecisionCost(const CandidateLog& log, MoveShape shape) {
    const bool dithers = log.inversions.count() == 0 &&
                         halfHeartedTurn.contains(log.turnedEitherWay) && shape != MoveShape::Twist;
    const bool aimless = shape == MoveShape::Hop && log.lowestG > faintestHopG;
    return halfHeartedCost * (static_cast<int>(dithers) + static_cast<int>(aimless));
}

/// Hills shrink as a ride goes on: outgrowing the last two by a tenth of the head costs a point.
double growthCost(const Course& course, const RideSoFar& soFar, const CandidateLog& log) {
    return excessOver(log.crest, std::ranges::max(soFar.recentCrests)) /
           (0.1 * headOf(course.typicalSpeed));
}

} // namespace

double styleOf(const Course& course, const RideSoFar& soFar, const CandidateLog& log, MoveShape shape) {
    if (soFar.awaitsFirstDrop(course)) {
        return firstDropStyle(course, log);
    }
    return statureOf(course, soFar, log, shape) - highValleyCost(course, log) -
           repetitionCost(soFar, log, shape) - indecisionCost(log, shape) -
           growthCost(course, soFar, log);
}

double whimFor(const Course& course, MoveShape shape, int move) {
    const std::uint64_t seed =
        mixSeed(static_cast<std::uint64_t>(course.layout.seed), static_cast<std::uint64_t>(move));
    Random random(mixSeed(seed, static_cast<std::uint64_t>(shape)));
    return course.layout.preferences.jitter * random.uniform(-strongestWhim, strongestWhim);
}

} // namespace camelback
