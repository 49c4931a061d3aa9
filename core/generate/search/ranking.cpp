#include "core/generate/search/ranking.h"

#include "core/generate/space/turning.h"

namespace camelback {
namespace {

// Merit and trouble are in points: a second at a fully weighted target earns `pointsPerScore`.
constexpr double pointsPerScore = 1.6;
/// Five seconds more or less of turning than the designer asked for cost a point.
constexpr double mixCost = 0.04;

/// Square metres of bounding box for each metre of lap; most people's designs take 10 to 18.
constexpr double foldedAreaPerMetre = 14.0;
/// What twice that area costs, beyond one point, at the full weight of homing.
constexpr double sprawlCost = 10.0;

/// Inversions need speed, so they are due by this share of the ride.
constexpr double inversionsDueBy = 0.7;
/// How many inversions a ride may be ahead of that, or behind it, and what each further one costs.
constexpr Range freeInversionLag{-0.8, 0.2};
constexpr double earlyInversionCost = 2.0;
constexpr double lateInversionCost = 6.0;

/// For a place with no room at all to turn round in.
constexpr double crampedCost = 12.0;

/// Hills make the track this much longer than its plan.
constexpr double planShare = 0.9;
constexpr double usualMoveTime = 4.5;
/// The share of the moves before the last that may go to waste, rather than lead home.
constexpr Range wanderingShare{0.15, 0.85};

double sprawlOf(const Course& course, const RideSoFar& soFar) {
    if (course.gap.opening == Opening::Midway) {
        return 0.0;
    }
    // A ride that is still one line will be as wide as its turn round.
    const Vec2 size =
        glm::max(soFar.extent.size(), 2.0 * turningRadius(course.typicalSpeed, course.layout.maxG));
    const double foldedArea = foldedAreaPerMetre * course.gap.goal.distance.middle();
    return excessOver(size.x * size.y / foldedArea, 1.0);
}

/// The length left must suit the way home: never too little, and towards the end not too much.
double homingTrouble(const Course& course, const Motion& motion) {
    const Goal& goal = course.gap.goal;
    const double left = course.lengthLeft(motion);
    const Vec3 entry = goal.point.position -
                       goal.point.frame.front * (goal.distance.middle() - motion.distance - left);
    const double radius = turningRadius(motion.speed, course.layout.maxG);
    const double wayHome =
        turningDistance(inPlan(motion.pose.position), planHeading(motion.pose.frame), inPlan(entry),
                        planHeading(goal.point.frame), radius);
    const double move = usualMoveTime * motion.speed;
    const double slack = planShare * left - wayHome;
    const double moreMoves = excessOver(left, move);
    const double miss =
        std::abs(outside({wanderingShare.from * moreMoves, wanderingShare.to * moreMoves}, slack));
    // The lap's own tolerance takes up some; a fifth of a move beyond that is worth a point.
    return square(excessOver(miss, 0.25 * goal.distance.size()) / (0.22 * move));
}

/// The forecast of the head at the goal is trusted less, the more of it there is still to lose.
double energyTrouble(const Course& course, const Motion& motion) {
    const Goal& goal = course.gap.goal;
    const double expected = course.headAtGoal(motion);
    const double toLose = std::max(motion.head() - expected, 0.0);
    if (!goal.brakeG) {
        return square((expected - goal.head.middle()) / (goal.head.size() + 0.15 * toLose));
    }
    // Brakes take any excess, but the cold train must have a last low hill left in it.
    constexpr double lastHill = 2.0;
    const double coldLoss = motion.coldLoss + 0.2 * toLose;
    const double needed = goal.point.position.y + course.rules.leastCrestHead(coldLoss) + lastHill;
    return square(excessOver(needed, expected) / (0.5 + 0.1 * toLose));
}

/// How many inversions are overdue; negative if the ride is ahead.
double inversionLag(const Course& course, const RideSoFar& soFar, const Motion& motion) {
    return course.gap.inversions * std::min(course.progress(motion) / inversionsDueBy, 1.0) -
           soFar.inversions;
}

} // namespace

double merit(const Course& course, const RideSoFar& soFar, double length) {
    const double time = length / course.typicalSpeed;
    const double mixMiss = soFar.turningTime / soFar.duration - course.layout.turningShare;
    return pointsPerScore * time * soFar.score / soFar.duration + soFar.style -
           mixCost * square(time * mixMiss) -
           (1.0 + sprawlCost * course.layout.preferences.weights.homing) * sprawlOf(course, soFar);
}

double trouble(const Course& course, const RideSoFar& soFar, const Motion& motion) {
    const double room =
        course.field.roomToTurn(inPlan(motion.pose.position), planHeading(motion.pose.frame),
                                motion.speed, course.layout.maxG);
    const double lag = outside(freeInversionLag, inversionLag(course, soFar, motion));
    return homingTrouble(course, motion) + energyTrouble(course, motion) +
           crampedCost * square(1.0 - room) +
           (lag > 0.0 ? lateInversionCost : earlyInversionCost) * square(lag);
}

MoveOdds oddsFor(const Course& course, const RideSoFar& soFar, const Motion& motion) {
    // No kind of move is ever certain or ruled out, so that the ranking has something to choose.
    const double inverting =
        std::clamp(0.55 + 0.3 * inversionLag(course, soFar, motion), 0.3, 0.85);
    return {.turning = 0.3 + 0.6 * course.layout.turningShare,
            .inverting = soFar.inversions < course.gap.inversions ? inverting : 0.0,
            .firstDrop = soFar.awaitsFirstDrop(course)};
}

} // namespace camelback
