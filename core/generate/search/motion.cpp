#include "core/generate/search/motion.h"

#include "core/math/head.h"
#include "core/math/scalar.h"

#include <array>
#include <numeric>

namespace camelback {
namespace {

/// A candidate this slow is dead already; the bound keeps its last step finite.
constexpr double slowestMotion = 1.5;

/// The least seconds that any change takes.
constexpr double quickestChange = 0.7;

/// A traced step lasts this long at most, and covers about this many metres at most.
constexpr double longestTraceTime = 0.03;
constexpr double longestTraceStep = 0.6;

constexpr double rehearsalStep = 0.2;
/// The share of its miss in pitch that guided track makes up in a second.
constexpr double guideGain = 2.4;
/// It does so with no more g than this, and a coil as if banked no further than this height of up.
constexpr double mostSteeringG = 1.6;
constexpr double lowestCoilUp = 0.25;
/// The head with which a train that was stopped leaves a block brake.
constexpr double restartHead = 0.2;

double drivenSpeed(const SegmentDrive& drive, double coasting, const Frame& frame, double time) {
    const double change = drive.accelerationG * gravity * time;
    if (drive.kind == ZoneKind::Brake) {
        return std::clamp(drive.speed, coasting - change, coasting);
    }
    if (drive.kind == ZoneKind::Launch) {
        return std::clamp(drive.speed, coasting, coasting + change);
    }
    return frame.front.y > 0.0 ? std::max(coasting, drive.speed) : coasting;
}

double rolledBy(const Segment& segment, double time) {
    if (time >= segment.rollTime) {
        return segment.roll;
    }
    return segment.roll *
           plateau(time / segment.rollTime, std::min(segment.rollRamp / segment.rollTime, 0.5));
}

Controls controlsAt(const Controls& from, const Segment& segment, double time) {
    if (time >= segment.easeTime) {
        return segment.to;
    }
    constexpr std::array fields{&Controls::verticalG, &Controls::lateralG, &Controls::rollRate,
                                &Controls::levelling, &Controls::taper,    &Controls::guided,
                                &Controls::guideSine, &Controls::coiled,   &Controls::leastRadius,
                                &Controls::rowReach};
    const double share = ease(time / segment.easeTime);
    Controls controls;
    for (const auto field : fields) {
        controls.*field = from.*field + (segment.to.*field - from.*field) * share;
    }
    return controls;
}

/// The unit vector along one that is nearly a unit vector, without the wait for a square root.
/// What error is left does not build up, as every step starts from the last one's result.
Vec3 renormalised(const Vec3& vector) {
    const double excess = std::min(dot(vector, vector) - 1.0, 0.6);
    return vector * (1.0 + excess * (0.375 * excess - 0.5));
}

/// `frame` turned for `time` at rates taken in the frame `at`.
inline Frame turnedFrame(const Frame& frame, const Frame& at, const TurnRates& rates, double time) {
    const Vec3 right = at.right();
    const Vec3 front = frame.front + at.up * (rates.pitch * time) + right * (rates.yaw * time);
    const Vec3 up = frame.up + right * (rates.roll * time) - at.front * (rates.pitch * time);
    return {renormalised(front), renormalised(across(up, front))};
}

} // namespace

Controls controlsOn(const TrackPoint& point, double kineticHead) {
    const Vec3 felt = feltInBend(point.curvature, kineticHead);
    return {dot(felt, point.frame.up), dot(felt, point.frame.right()),
            point.twist * speedFrom(kineticHead), 0.0};
}

TurnRates turnRates(const Frame& frame, double speed, const Controls& controls) {
    // Heading means nothing straight up or down; this keeps its rate finite there.
    constexpr double leastLevelShare = 0.02;
    const double rightY = frame.front.z * frame.up.x - frame.front.x * frame.up.z;
    const double perG = gravity / speed;
    const double pitch = (controls.verticalG - frame.up.y) * perG;
    const double yaw = (controls.lateralG - rightY) * perG;
    const double heading = (yaw * frame.up.y - pitch * rightY) /
                           (1.0 - square(frame.front.y) + leastLevelShare * square(frame.front.y));
    return {pitch, yaw, heading, controls.rollRate - controls.levelling * heading * frame.front.y};
}

Dynamics::Dynamics(const Train& train, double rounding)
    : m_asSet(Resistance::of(train)), m_hot(Resistance::of(fullOnAHotDay(train))),
      m_cold(Resistance::of(emptyOnAColdDay(train))), m_rounding(rounding) {}

Controls Dynamics::felt(Controls controls, const Frame& frame, double speed) const {
    const double steepness = square(controls.taper * frame.front.y);
    controls.verticalG -= (controls.verticalG - 1.0) * m_rounding * steepness / (1.0 + steepness);
    if (controls.guided + controls.coiled > 0.0) {
        const double levelShare = std::max(1.0 - square(frame.front.y), 0.1);
        const double steering =
            guideGain * (controls.guideSine - frame.front.y) * speed / (gravity * levelShare);
        const double upward = 1.0 + steering / (1.0 + std::abs(steering) / mostSteeringG);
        controls.verticalG += controls.guided * (upward * frame.up.y - controls.verticalG) +
                              controls.coiled * (std::midpoint(upward, 1.0) * levelShare /
                                                     std::max(frame.up.y, lowestCoilUp) -
                                                 controls.verticalG);
        controls.lateralG = std::lerp(controls.lateralG, upward * frame.right().y, controls.guided);
    }
    if (controls.leastRadius > 0.0) {
        const double head = headOf(speed);
        const double bending = (controls.verticalG - frame.up.y) * head /
                               (head + controls.rowReach * square(frame.front.y));
        const double tightness = square(square(0.5 * bending * controls.leastRadius / head));
        controls.verticalG = frame.up.y + bending / std::sqrt(std::sqrt(1.0 + tightness));
    }
    return controls;
}

MotionStep Dynamics::advance(Motion& motion, const Controls& from, const Segment& segment,
                             Range times) const {
    const double time = times.size();
    const Controls controls = controlsAt(from, segment, times.middle());
    const double rolling =
        times.from < segment.rollTime
            ? (rolledBy(segment, times.to) - rolledBy(segment, times.from)) / time
            : 0.0;
    const Controls first = felt(controls, motion.pose.frame, motion.speed);
    const double loadG = std::sqrt(square(first.verticalG) + square(first.lateralG));
    const auto ratesAt = [&](const Motion& at, const Controls& forces) {
        TurnRates rates = turnRates(at.pose.frame, at.speed, forces);
        rates.roll += rolling;
        return rates;
    };
    const auto speedAfter = [&](const Motion& at, double elapsed) {
        const double slowing = at.pose.frame.front.y + m_asSet.headLoss(loadG, at.speed);
        const double coasting = std::max(motion.speed - gravity * slowing * elapsed, slowestMotion);
        return segment.drive ? drivenSpeed(*segment.drive, coasting, at.pose.frame, elapsed)
                             : coasting;
    };

    // The midpoint rule.
    MotionStep step{.middle = motion, .duration = time};
    Motion& middle = step.middle;
    middle.pose.frame =
        turnedFrame(motion.pose.frame, motion.pose.frame, ratesAt(motion, first), 0.5 * time);
    middle.speed = speedAfter(motion, 0.5 * time);
    middle.controls = felt(controls, middle.pose.frame, middle.speed);
    step.rates = ratesAt(middle, middle.controls);

    const double covered = middle.speed * time;
    const double lost = m_asSet.headLoss(loadG, middle.speed);
    middle.pose.position += middle.pose.frame.front * (0.5 * covered);
    middle.distance += 0.5 * covered;
    motion.pose.position += middle.pose.frame.front * covered;
    motion.pose.frame = turnedFrame(motion.pose.frame, middle.pose.frame, step.rates, time);
    motion.speed = speedAfter(middle, time);
    motion.controls = controlsAt(from, segment, times.to);
    motion.distance += covered;
    motion.hotGain += covered * (lost - m_hot.headLoss(loadG, middle.speed));
    motion.coldLoss += covered * (m_cold.headLoss(loadG, middle.speed) - lost);
    if (const std::optional<SegmentDrive>& drive = segment.drive) {
        // Every train leaves a drive alike, but for one that a block brake has stopped.
        const bool pushes = onlyPushes(drive->kind);
        motion.hotGain = 0.0;
        motion.coldLoss = pushes ? 0.0 : headOf(drive->speed) - restartHead;
        motion.boosts += static_cast<int>(pushes && drive->begins && times.from == 0.0);
    }
    return step;
}

Motion Dynamics::rehearse(Motion motion, const Segment& segment) const {
    const Controls from = motion.controls;
    const int steps = static_cast<int>(std::ceil(segment.duration / rehearsalStep));
    for (int i = 0; i < steps; ++i) {
        advance(motion, from, segment,
                {segment.duration * i / steps, segment.duration * (i + 1) / steps});
    }
    return motion;
}

void Dynamics::trace(Motion& motion, const Segment& segment, std::vector<Pose>& poses) const {
    const Controls from = motion.controls;
    const double stepTime = std::min(longestTraceTime, longestTraceStep / motion.speed);
    const int steps = static_cast<int>(segment.duration / stepTime) + 1;
    for (int i = 0; i < steps; ++i) {
        advance(motion, from, segment,
                {segment.duration * i / steps, segment.duration * (i + 1) / steps});
        poses.push_back(motion.pose);
    }
}

Segment quickestSegment(const Controls& from, const Controls& to, double roll, double onsetGps,
                        double rollRate, double rollRamp) {
    constexpr double peakOverMean = 1.5; // Of the slope of `ease`.
    const double changeG =
        std::hypot(to.verticalG - from.verticalG, 3.0 * (to.lateralG - from.lateralG));
    const double easeTime = std::max(peakOverMean * changeG / onsetGps, quickestChange);
    const double rollTime = std::max(std::abs(roll) / rollRate + rollRamp,
                                     quickestChange + 0.5 * std::min(std::abs(roll), 1.0) +
                                         2.0 * (rollRamp - quickestRollRamp) *
                                             std::cbrt(std::min(std::abs(roll), 1.0)));
    return {to, easeTime, roll, rollTime, std::max(easeTime, rollTime), Role::Ordinary, rollRamp};
}

} // namespace camelback
