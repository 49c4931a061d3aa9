#include "core/generate/moves/moves.h"
#include "core/generate/moves/upright_steps.h"
#include "core/generate/search/head_budget.h"

namespace camelback {

namespace {

/// A block brake falls, so that a train that was stopped on it rolls on.
constexpr double blockBrakePitch = radians(-2.0);
/// The head with which the train reaches it, beyond the least that the rules ask.
constexpr Range blockBrakeSpareHead{0.3, 5.0};
constexpr double fastestBlockBrake = 8.0;
/// The share of the arriving train's speed that it is left with, at most.
constexpr double blockBrakeTrim = 0.85;
constexpr double blockBrakeMargin = 2.5;
/// The brake still slows the train while its last cars leave, for about this share of its length.
constexpr double brakeTrailShare = 0.25;
constexpr Range secondDropPitch{radians(25.0), radians(55.0)};

constexpr Range launchSettlingTime{0.3, 0.7};
constexpr Range launchSpeedShare{0.92, 1.0};

constexpr double steepestSecondLift = radians(32.0);
constexpr Range liftFootTime{1.2, 3.0};
constexpr Range liftCrestRadius{11.0, 18.0};
constexpr double liftCrestDive = radians(22.0);
/// A second lift stays this far below the first.
constexpr double belowFirstLift = 1.0;

Segment driven(const MoveKit& kit, const SegmentDrive& drive) {
    Segment segment = kit.hold();
    segment.drive = drive;
    return segment;
}

bool tryBlockBrake(MoveKit& kit) {
    const Course& course = kit.course();
    UprightSteps steps(kit);
    const double least = course.rules.leastCrestHead(kit.motion().coldLoss);
    steps.planTop(least + kit.dice.within(blockBrakeSpareHead), 0.5 * pi);
    if (!steps.levelOff(blockBrakePitch)) {
        return false;
    }
    const Motion& arriving = kit.motion();
    const double hotSpeed = speedFrom(arriving.kineticHead() + arriving.hotGain);
    const double length = std::max(brakeRunLength(hotSpeed, course.layout.brakeG),
                                   course.trainLength + blockBrakeMargin);
    const SegmentDrive brake{ZoneKind::Brake,
                             std::min(fastestBlockBrake, blockBrakeTrim * arriving.speed),
                             course.layout.brakeG, brakeTrailShare * course.trainLength};
    kit.role = Role::Slow;
    return kit.run(driven(kit, brake),
                   {HoldUntil::Kind::Distance, arriving.distance + length + brake.trail}) &&
           steps.drop(kit.dice.within(secondDropPitch), kit.choice.turning);
}

bool tryLaunch(MoveKit& kit) {
    const Course& course = kit.course();
    UprightSteps steps(kit);
    steps.planDrop(kit.motion().kineticHead(), 0.0);
    if (!kit.run(steps.straightAt(0.0))) {
        return false;
    }
    Segment settle = kit.hold();
    settle.duration = kit.dice.within(launchSettlingTime);
    if (!kit.run(settle)) {
        return false;
    }
    const double speed = speedFrom(std::max(course.gap.boostHead - kit.heightNow(), 1.0)) *
                         kit.dice.within(launchSpeedShare);
    if (headOf(speed) < kit.motion().kineticHead() + leastBoostTo(course.gap.boostHead)) {
        return kit.candidate.reject(Rejection::Speed);
    }
    const double launchG = course.layout.launchG;
    const double length = launchLength(speed, launchG) -
                          (kit.motion().kineticHead() - kit.motion().coldLoss) / launchG;
    return kit.run(driven(kit, {ZoneKind::Launch, speed, launchG}),
                   {HoldUntil::Kind::Distance, kit.motion().distance + length});
}

bool trySecondLift(MoveKit& kit) {
    const Course& course = kit.course();
    const double pitch = std::min(radians(course.layout.liftAngleDeg), steepestSecondLift);
    const double chain = course.layout.liftSpeed;
    const double top = std::min(kit.motion().head() - kit.head + course.gap.boostHead,
                                course.gap.start.head() - headOf(chain) - belowFirstLift);
    if (top < kit.motion().head() + kit.motion().hotGain + leastBoostTo(course.gap.boostHead)) {
        return kit.candidate.reject(Rejection::Speed);
    }
    UprightSteps steps(kit);
    steps.planDrop(0.5 * kit.motion().kineticHead(), pitch);
    steps.holdForces();
    kit.role = Role::Slow;
    Segment foot = steps.straightAt(pitch, kit.dice.within(liftFootTime));
    foot.drive = {.kind = ZoneKind::Lift, .speed = chain};
    if (!kit.run(foot)) {
        return false;
    }
    const SegmentDrive lift{.kind = ZoneKind::Lift, .speed = chain, .begins = false};
    Segment crest = driven(kit, lift);
    crest.to.guideSine = -std::sin(liftCrestDive);
    crest.to.verticalG = std::cos(liftCrestDive);
    const double radius = std::max(kit.dice.within(liftCrestRadius), 0.8 * course.trainLength);
    crest.duration = crest.easeTime = 1.5 * (pitch + liftCrestDive) * radius / chain;
    // The crest rises by about this share of what a straight as long would.
    constexpr double crestRiseShare = 0.42;
    const double rise = crestRiseShare * crest.duration * chain * std::sin(pitch);
    return kit.run(driven(kit, lift), {HoldUntil::Kind::Height, top - rise}) && kit.run(crest) &&
           (kit.candidate.log().meter.shape().rise + kit.candidate.chords().front().from.y <
                top + belowFirstLift ||
            kit.candidate.reject(Rejection::Shape)) &&
           steps.drop(std::min(radians(course.layout.steepestDropDeg), secondDropPitch.to),
                      kit.choice.turning);
}

} // namespace

bool tryDrive(MoveKit& kit) {
    if (kit.choice.kind == ElementKind::BlockBrake) {
        return tryBlockBrake(kit);
    }
    return kit.choice.kind == ElementKind::Launch ? tryLaunch(kit) : trySecondLift(kit);
}

} // namespace camelback
