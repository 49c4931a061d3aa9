#include "core/generate/search/ranking.h"

#include "core/generate/search/head_budget.h"
#include "core/generate/search/runway.h"
#include "core/generate/space/turning.h"

namespace camelback {
namespace {

/// What a second at a fully weighted target earns, as the designer grows eager.
constexpr Range pointsPerScore{1.6, 6.0};
/// Five seconds more or less of turning than the designer asked for cost a point.
constexpr double mixCost = 0.04;

/// Square metres of bounding box for each metre of lap; most people's designs take 10 to 18.
constexpr double foldedAreaPerMetre = 11.0;
constexpr double twisterAreaPerMetre = 8.0;
/// What twice that area costs, beyond one point, at the full weight of homing.
constexpr double sprawlCost = 22.0;

/// How many inversions a ride may be ahead of time, or behind it, and what each further one costs.
constexpr Range freeInversionLag{-1.2, 0.2};
constexpr double earlyInversionCost = 2.0;
constexpr double lateInversionCost = 10.0;

/// The same for the wanted elements.
constexpr Range freeWantedLag{-1.0, 0.1};
constexpr double earlyWantedCost = 0.7;
constexpr double lateWantedCost = 10.0;

/// The head, beyond the least for a crest, that a train needs to reach a lift or launch with.
constexpr double headForABoost = 1.5;

/// A forecast of too little head is no certainty, so beyond this cost only a share counts.
constexpr double sureWantedHeadCost = 45.0;
constexpr double unsureHeadShare = 0.2;

/// For a place with no room at all to turn round in.
constexpr double crampedCost = 12.0;

/// Hills make the track this much longer than its plan.
constexpr double planShare = 0.9;
/// A turn is wider by this share of the track that a roll takes to get going, and the last of them
/// is over this share of the settling time before the goal.
constexpr double rollingInShare = 0.35;
constexpr double settlingShare = 0.4;
/// Getting home counts this much more by the end, when there is no time left to mend it.
constexpr double lateHomingEmphasis = 3.0;
constexpr double usualMoveTime = 4.5;
/// The share of the moves before the last that may go to waste, rather than lead home.
constexpr Range wanderingShare{0.15, 0.85};

/// By what share the ride's box is too large, once it has turned round from where it is heading.
double sprawlOf(const Course& course, const RideSoFar& soFar) {
    if (course.gap.opening == Opening::Midway || !course.gap.guide.empty()) {
        return 0.0;
    }
    // A ride that is still one line will be as wide as its turn round.
    const Vec2 size = glm::max(soFar.committed.size(),
                               2.0 * turningRadius(course.typicalSpeed, course.layout.maxG));
    const double foldedArea =
        (course.layout.plan == PlanShape::Twister ? twisterAreaPerMetre : foldedAreaPerMetre) *
        course.gap.goal.distance.middle();
    const double excess = excessOver(size.x * size.y / foldedArea, 1.0);
    return excess * (1.0 + 2.0 * excess);
}

/// The length left must suit the way home: never too little, and towards the end not too much.
double homingCost(const Course& course, const RideSoFar& soFar, const Motion& motion) {
    const Goal& goal = course.gap.goal;
    const double left = course.lengthLeft(motion);
    const double settling =
        std::min(settlingShare * settlingTime * motion.speed, settlingShare * left);
    const Vec3 entry =
        goal.point.position -
        goal.point.frame.front * (goal.distance.middle() - motion.distance - left + settling);
    const double radius = turningRadius(motion.speed, course.layout.maxG) +
                          rollingInShare * course.rules.rollRamp() * motion.speed;
    const Vec2 place = inPlan(motion.pose.position);
    const double wayHome = turningDistance(place, planHeading(motion.pose.frame), inPlan(entry),
                                           planHeading(goal.point.frame), radius);
    const double move = usualMoveTime * motion.speed;
    const double slack = planShare * left - wayHome - settling;
    const double moreMoves = excessOver(left, move);
    const double miss =
        std::abs(outside({wanderingShare.from * moreMoves, wanderingShare.to * moreMoves}, slack));
    // The lap's own tolerance takes up some; a fifth of a move beyond that is worth a point.
    const double cost = square(excessOver(miss, 0.25 * goal.distance.size()) / (0.22 * move));
    const Guide& guide = course.gap.guide;
    if (guide.empty()) {
        return cost;
    }
    // A guided ride keeps pace with its line, to within about a move.
    const double behind =
        guide.wayLeft(soFar.guideLead, place) - guide.length() * (1.0 - course.progress(motion));
    return cost + course.gap.guideWeight *
                      square(outside({-0.6 * move, 0.1 * move}, behind) / (0.3 * move));
}

/// The train must get as far as its next lift or launch.
double boostCost(const Course& course, const RideSoFar& soFar, const Motion& motion) {
    const auto boost = std::ranges::find_if(std::span(course.gap.wanted).subspan(soFar.wanted),
                                            isBoost, &WantedElement::kind);
    const double expected = course.headAt(motion, boost->due);
    return square(
        excessOver(course.rules.leastCrestHead(motion.coldLoss) + headForABoost, expected));
}

/// The head with which the cold train has a fair chance of that kind, in least radii of a loop.
double radiiOfHeadFor(ElementKind kind) {
    constexpr double forARoll = 3.9;
    constexpr double forALoop = 4.5;
    constexpr double forTwo = 5.8;
    constexpr double forATower = 9.5;
    if (kind == ElementKind::TopHat || kind == ElementKind::Stall) {
        return forATower;
    }
    if (kind == ElementKind::Loop || kind == ElementKind::Immelmann ||
        kind == ElementKind::DiveLoop) {
        return forALoop;
    }
    return std::array{0.0, forARoll, forTwo}[static_cast<std::size_t>(infoOf(kind).inversions)];
}

/// The wanted inversions must find head enough, were they and all before them to follow at once.
double wantedHeadCost(const Course& course, const RideSoFar& soFar, const Motion& motion) {
    double head = course.headAt(motion, 0.0) - motion.coldLoss;
    double cost = 0.0;
    for (const WantedElement& wanted : std::span(course.gap.wanted).subspan(soFar.wanted)) {
        if (isBoost(wanted.kind)) {
            break;
        }
        cost += square(excessOver(
            radiiOfHeadFor(wanted.kind) * course.rules.leastRadius(Role::Inverting), head));
        head = headAfter(course.dynamics.coldResistance(), head, usualLengthOf(wanted.kind, head)) -
               (wanted.kind == ElementKind::BlockBrake ? blockBrakeWaste : 0.0);
    }
    return cost - (1.0 - unsureHeadShare) * excessOver(cost, sureWantedHeadCost);
}

/// The forecast of the head at the goal is trusted less, the more of it there is still to lose.
double energyCost(const Course& course, const Motion& motion) {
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

} // namespace

double inversionLag(const Course& course, const RideSoFar& soFar, const Motion& motion) {
    const int all = course.gap.spareInversions();
    return all * std::min(course.progress(motion) / course.inversionsDue, 1.0) -
           (all - soFar.spareInversions);
}

double wantedLag(const Course& course, const RideSoFar& soFar, const Motion& motion) {
    const double progress = course.progress(motion);
    double due = 0.0;
    double from = 0.0;
    for (const WantedElement& wanted : course.gap.wanted) {
        // An element falls due over the stretch that it would itself take up.
        from = std::max(from, wanted.due - usualMoveTime / course.duration());
        due += std::clamp((progress - from) / std::max(wanted.due - from, 1e-3), 0.0, 1.0);
        from = wanted.due;
    }
    return due - static_cast<double>(soFar.wanted);
}

double worthOf(const Course& course, const RideSoFar& soFar, double length) {
    const double time = length / course.typicalSpeed;
    const double mixMiss = soFar.turningTime / soFar.duration - course.layout.turningShare;
    return std::lerp(pointsPerScore.from, pointsPerScore.to, course.eagerness) * time *
               soFar.score / soFar.duration +
           soFar.style - mixCost * square(time * mixMiss) -
           (1.0 + sprawlCost * course.layout.preferences.weights.homing) * course.gap.tidiness *
               sprawlOf(course, soFar);
}

double finishingCost(const Course& course, const RideSoFar& soFar, const Motion& motion) {
    const double room =
        course.field.roomToTurn(inPlan(motion.pose.position), planHeading(motion.pose.frame),
                                motion.speed, course.layout.maxG);
    const double lag = outside(freeInversionLag, inversionLag(course, soFar, motion));
    const double wanted = outside(freeWantedLag, wantedLag(course, soFar, motion));
    return homingCost(course, soFar, motion) *
               (1.0 + lateHomingEmphasis * square(course.progress(motion))) +
           (course.awaitsBoost(motion) ? boostCost(course, soFar, motion)
                                       : energyCost(course, motion)) +
           (soFar.wanted < course.gap.wanted.size() ? wantedHeadCost(course, soFar, motion) : 0.0) +
           crampedCost * square(1.0 - room) +
           runwayCost(course.field, inPlan(motion.pose.position), planHeading(motion.pose.frame),
                      course.headAt(motion, 0.0),
                      std::span(course.gap.wanted).subspan(soFar.wanted)) +
           (lag > 0.0 ? lateInversionCost : earlyInversionCost) * square(lag) +
           (wanted > 0.0 ? lateWantedCost : earlyWantedCost) * square(wanted);
}

} // namespace camelback
