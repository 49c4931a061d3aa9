#include "core/generate/search/merit.h"

namespace camelback {
namespace {

// Merit is in points: a second at a fully weighted target earns `pointsPerScore`, and a move that a
// designer would frown at costs about one.
constexpr double pointsPerScore = 1.6;

/// Less than the first of these is a straight, and more than the second a committed turn.
constexpr Range halfHeartedTurn{radians(10.0), radians(65.0)};
/// A crest that uses this share of the head is a big one.
constexpr double bigCrestShare = 0.42;

/// Square metres of bounding box for each metre of lap; most people's designs take 10 to 18.
constexpr double foldedAreaPerMetre = 14.0;

/// Inversions need speed, so they are due by this share of the ride.
constexpr double inversionsDueBy = 0.7;

/// Hills make the track this much longer than its plan.
constexpr double planShare = 0.9;

double excessOver(double value, double limit) {
    return std::max(value - limit, 0.0);
}

Character characterOf(const FlightLog& log) {
    const bool big = log.crestShare > bigCrestShare;
    if (log.inversions > 0) {
        return log.rolled < radians(85.0)
                   ? Character::Loop
                   : (log.rolled < radians(200.0) ? Character::Reversal : Character::Roll);
    }
    if (log.turnedEitherWay < radians(25.0)) {
        return big ? Character::Camelback : Character::Hop;
    }
    if (log.lowestG < 0.6) {
        return Character::Twist;
    }
    return big ? Character::HighTurn : Character::LowTurn;
}

double firstDropStyle(const Course& course, const FlightLog& log) {
    return 5.0 * (std::asin(log.steepestSine) / radians(course.layout.steepestDropDeg) - 1.0) -
           0.3 * log.valley;
}

double moveStyle(const Course& course, const Tally& tally, const FlightLog& log,
                 Character character) {
    const double head = square(course.typicalSpeed) / (2.0 * gravity);
    const double highValley = excessOver(log.valley, 1.0) / (1.5 + 0.06 * head);
    const bool dithers = log.inversions == 0 && halfHeartedTurn.contains(log.turnedEitherWay) &&
                         character != Character::Twist;
    const bool aimless = character == Character::Hop && log.lowestG > 0.35;
    const double growth =
        excessOver(log.crest, std::max(tally.recentCrests[0], tally.recentCrests[1])) /
        (0.1 * head);

    const int seen = tally.seen[static_cast<std::size_t>(character)];
    const double repetition =
        (character == tally.last ? 0.7 : 0.0) + (log.inversions > 0 ? 1.5 : 0.2) * seen;

    // Hills use the energy that the train has, the first ones most, unless the designer would
    // rather have speed. Low turns and hops are the contrast to them, and cannot be tall.
    const bool topHat = course.gap.opening == Opening::Launch && tally.moves == 0;
    const bool early = course.gap.opening != Opening::Midway && tally.moves <= 2;
    const bool contrast = !early && tally.recentCrests[1] > 0.4 * head &&
                          (character == Character::LowTurn || character == Character::Hop);
    const double haste = course.layout.preferences.weights.speed;
    const double liking = 1.0 - 1.25 * square(haste) - 2.5 * excessOver(haste, 0.6);
    const double showiness = topHat ? 12.0 : (early ? 7.0 : 4.0) * liking;
    const double stature =
        contrast ? 0.0 : showiness * (std::min(log.crestShare, topHat ? 1.0 : 0.75) - 0.55);
    return stature - highValley - repetition -
           0.8 * (static_cast<int>(dithers) + static_cast<int>(aimless)) - growth;
}

/// Each seed has its own likings, move by move, so that no two settle on the same best ride.
double whim(const Course& course, Character character, int move) {
    const std::uint64_t seed =
        mixSeed(static_cast<std::uint64_t>(course.layout.seed), static_cast<std::uint64_t>(move));
    return Random(mixSeed(seed, static_cast<std::uint64_t>(character))).uniform(-1.5, 1.5);
}

PlanBox extended(PlanBox box, const Course& course, std::span<const Chord> chords) {
    const Vec2 along = planHeading(course.gap.start.pose.frame);
    for (const Chord& chord : chords) {
        const Vec2 offset = inPlan(chord.to - course.gap.start.pose.position);
        const Vec2 place{dot(offset, along), offset.y * along.x - offset.x * along.y};
        box = {glm::min(box.min, place), glm::max(box.max, place)};
    }
    return box;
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
    const double move = 4.5 * motion.speed;
    const double slack = planShare * left - wayHome;
    const double moreMoves = excessOver(left, move);
    const double miss = std::max({0.15 * moreMoves - slack, slack - 0.85 * moreMoves, 0.0}) -
                        0.25 * goal.distance.size();
    return square(excessOver(miss, 0.0) / (0.22 * move));
}

double energyTrouble(const Course& course, const Motion& motion) {
    const Goal& goal = course.gap.goal;
    const double expected = course.headAtGoal(motion);
    const double toLose = std::max(motion.head() - expected, 0.0);
    if (!goal.brakeG) {
        return square((expected - goal.head.middle()) / (goal.head.size() + 0.15 * toLose));
    }
    const double coldLoss = motion.coldLoss + 0.2 * toLose;
    const double needed = goal.point.position.y + course.rules.leastCrestHead(coldLoss) + 2.0;
    return square(excessOver(needed, expected) / (0.5 + 0.1 * toLose));
}

double inversionsDue(const Course& course, const Motion& motion) {
    return course.gap.inversions * std::min(course.progress(motion) / inversionsDueBy, 1.0);
}

} // namespace

Tally startingTally(const Course& course) {
    return {.extent = extended({}, course, course.gap.otherTrack)};
}

Tally tallyAfter(Tally tally, const Course& course, const FlightLog& log,
                 std::span<const Chord> chords) {
    const bool firstDrop = tally.moves == 0 && course.gap.opening == Opening::FirstDrop;
    const Character drop =
        log.turnedEitherWay < radians(25.0) ? Character::Drop : Character::CurvedDrop;
    const Character character = firstDrop ? drop : characterOf(log);
    tally.style +=
        firstDrop ? firstDropStyle(course, log) : moveStyle(course, tally, log, character);
    tally.style += course.layout.preferences.jitter * whim(course, character, tally.moves);
    ++tally.moves;
    tally.inversions += log.inversions;
    tally.duration += log.duration;
    tally.turningTime +=
        log.duration * std::min(log.turnedEitherWay / radians(90.0),
                                log.inversions > 0 ? course.layout.turningShare : 1.0);
    tally.score += log.score;
    tally.last = character;
    ++tally.seen[static_cast<std::size_t>(character)];
    tally.recentCrests = {tally.recentCrests[1], log.crest};
    tally.extent = extended(tally.extent, course, chords);
    return tally;
}

double merit(const Course& course, const Tally& tally, double length) {
    const double time = length / course.typicalSpeed;
    const double mixMiss = tally.turningTime / tally.duration - course.layout.turningShare;
    // A ride that is still one line will be as wide as its turn round.
    const Vec2 size =
        glm::max(tally.extent.size(), 2.0 * turningRadius(course.typicalSpeed, course.layout.maxG));
    const double foldedArea = foldedAreaPerMetre * course.gap.goal.distance.middle();
    const double sprawl =
        course.gap.opening == Opening::Midway ? 0.0 : excessOver(size.x * size.y / foldedArea, 1.0);
    return pointsPerScore * time * tally.score / tally.duration + tally.style -
           0.04 * square(time * mixMiss) -
           (1.0 + 10.0 * course.layout.preferences.weights.homing) * sprawl;
}

double trouble(const Course& course, const Tally& tally, const Motion& motion) {
    const double room =
        course.field.roomToTurn(inPlan(motion.pose.position), planHeading(motion.pose.frame),
                                motion.speed, course.layout.maxG);
    const double behind = inversionsDue(course, motion) - tally.inversions;
    return homingTrouble(course, motion) + energyTrouble(course, motion) +
           12.0 * square(1.0 - room) + 6.0 * square(excessOver(behind, 0.2)) +
           2.0 * square(excessOver(-behind, 0.8));
}

MoveOdds oddsFor(const Course& course, const Tally& tally, const Motion& motion) {
    const bool inversionsLeft = tally.inversions < course.gap.inversions;
    const double behind = inversionsDue(course, motion) - tally.inversions;
    return {.turning = 0.3 + 0.6 * course.layout.turningShare,
            .inverting = inversionsLeft ? std::clamp(0.55 + 0.3 * behind, 0.3, 0.85) : 0.0,
            .firstDrop = tally.moves == 0 && course.gap.opening == Opening::FirstDrop};
}

} // namespace camelback
