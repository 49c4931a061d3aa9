#include "core/generate/sketch.h"

#include "core/generate/space/turning.h"
#include "core/math/head.h"
#include "core/math/hermite.h"

namespace camelback {
namespace {

constexpr double sketchCandidates = 120.0;
constexpr int scoredSamples = 16;
constexpr double sketchPoseSpacing = 0.4;
constexpr std::size_t sketchFanSize = 25;

/// Banking, which comes afterwards, is expected to go this far; the rest is lateral g.
constexpr double expectedBank = radians(75.0);
/// A rule broken by one of its units costs this much score a second.
constexpr double faultCost = 0.5;

/// A cubic Bézier curve, held as its ends and their handles times three.
struct Stroke {
    Vec3 from;
    Vec3 fromSlope;
    Vec3 to;
    Vec3 toSlope;
    bool reverses = false;

    Vec3 at(double t) const { return hermite(from, fromSlope, to, toSlope, t); }
    Vec3 slopeAt(double t) const { return (at(t + nudge) - at(t - nudge)) / (2.0 * nudge); }
    Vec3 bendAt(double t) const {
        return (at(t + nudge) - 2.0 * at(t) + at(t - nudge)) / square(nudge);
    }

    static constexpr double nudge = 1e-3;
};

struct JudgedStroke {
    Stroke stroke;
    Motion end;
    double worth = 0.0;
};

Stroke strokeBetween(const Course& course, const Motion& from, const Vec3& to, const Vec3& front) {
    // Handles grow with speed, so that fast track bends wide.
    const auto slope = [&](double speed) {
        return distance(from.pose.position, to) * (0.8 + 0.45 * speed / course.typicalSpeed);
    };
    const double endSpeed = speedFrom(std::max(from.head() - to.y, 0.5));
    return {from.pose.position, from.pose.frame.front * slope(from.speed), to,
            front * slope(endSpeed)};
}

/// Moves an end that is under the ground or over the boundary back in, and lays it along them.
void bendAlongSite(const SiteField& field, Vec3& end, Vec3& front) {
    constexpr double inset = 3.0;
    const auto depthAt = [&](double x, double z) {
        return field.at(inPlan(end) + Vec2{x, z}).depth;
    };
    if (const double depth = depthAt(0.0, 0.0); depth < inset) {
        const Vec3 inward = unitOr(
            {depthAt(1.0, 0.0) - depthAt(-1.0, 0.0), 0.0, depthAt(0.0, 1.0) - depthAt(0.0, -1.0)},
            {});
        end += inward * (inset - depth);
        front = unitOr(front - inward * std::min(dot(front, inward), 0.0), inward);
    }
    if (const double floor = field.at(inPlan(end)).floor; end.y < floor + 1.0) {
        end.y = floor + 1.0;
        front = headingVector(headingOf(front));
    }
}

Stroke drawStroke(const Course& course, const Motion& from, bool mayReverse, Random& random) {
    const bool turns = random.chance(0.2 + 0.8 * course.layout.turningShare);
    const bool reverses = !turns && mayReverse && random.chance(0.5);
    const double turn = turns ? random.uniform(-1.0, 1.0) * radians(60.0) : 0.0;
    const double heading = headingOf(from.pose.frame.front);
    const double reach = course.typicalSpeed * random.uniform(1.2, 2.8);

    Vec3 end =
        from.pose.position + headingVector(heading + turn) * (reverses ? 0.15 * reach : reach);
    const double highest = from.head() - course.rules.leastCrestHead(from.coldLoss) - 0.03 * reach;
    end.y = std::min(end.y + reach * random.uniform(-0.7, 0.7), highest);
    const double pitch = random.uniform(-0.5, 0.5);
    Vec3 front = headingVector(heading + (reverses ? pi : 2.0 * turn)) * std::cos(pitch) +
                 worldUp * std::sin(pitch);
    bendAlongSite(course.field, end, front);

    Stroke stroke = strokeBetween(course, from, end, front);
    stroke.reverses = reverses;
    if (reverses) {
        stroke.fromSlope *= 1.8;
        stroke.toSlope *= 1.8;
    }
    return stroke;
}

/// A stretch of the stroke as a step of the point mass, banked as it is expected to be.
MotionStep stepAlong(const Course& course, const Stroke& stroke, double t, Motion& motion) {
    const Vec3 slope = stroke.slopeAt(t);
    const double covered = length(slope) / scoredSamples;
    const Frame upright = frameFacing(slope);
    const Vec3 curvature =
        across(stroke.bendAt(t), upright.front) / std::max(dot(slope, slope), 1e-9);
    const double loadG = std::hypot(motion.controls.verticalG, motion.controls.lateralG);
    const double head =
        motion.head() - covered * course.dynamics.resistance().headLoss(loadG, motion.speed);
    const double kineticHead = std::max(head - stroke.at(t).y, 0.05);

    const Vec3 felt = feltInBend(curvature, kineticHead);
    const double sideways = dot(felt, upright.right());
    const double bank = std::clamp(std::atan2(sideways, std::abs(dot(felt, upright.up))),
                                   -expectedBank, expectedBank);
    const Frame frame = stroke.reverses ? frameFacing(slope, felt) : rolled(upright, bank);
    motion.pose = {stroke.at(t), frame};
    motion.speed = speedFrom(kineticHead);
    motion.controls = {dot(felt, frame.up), dot(felt, frame.right()), 0.0, 0.0};
    motion.distance += covered;
    return {motion, turnRates(frame, motion.speed, motion.controls), covered / motion.speed};
}

JudgedStroke judge(const Course& course, const TrackGrid& grid, const PacedPreferences& paced,
                   const Stroke& stroke, Motion motion) {
    const Goal& goal = course.gap.goal;
    double worth = 0.0;
    double duration = 0.0;
    for (int i = 1; i <= scoredSamples; ++i) {
        const MotionStep step =
            stepAlong(course, stroke, static_cast<double>(i) / scoredSamples, motion);
        const Vec3& position = motion.pose.position;
        const Headroom headroom = course.field.at(inPlan(position));
        double rate = course.scorer.totalRate(
            paced,
            {motion.controls.verticalG, motion.controls.lateralG, motion.speed,
             position.y - headroom.floor, motion.pose.frame.front, goal.point.position - position});
        const Role role = stroke.reverses ? Role::Inverting : Role::Ordinary;
        for (const double excess :
             course.excessOf(step, role, headroom, grid.gapsFrom(position, motion.distance).built)
                 .values) {
            rate -= faultCost * std::max(excess, 0.0);
        }
        worth += rate * step.duration;
        duration += step.duration;
    }

    const double radius = turningRadius(motion.speed, course.layout.maxG);
    const Vec2 heading = planHeading(motion.pose.frame);
    const double wayHome =
        turningDistance(inPlan(stroke.to), heading, inPlan(goal.entry(motion).position),
                        planHeading(goal.point.frame), radius);
    const double lateness =
        std::max(wayHome - 0.85 * course.lengthLeft(motion), 0.0) / course.typicalSpeed;
    const double cramped =
        1.0 - course.field.roomToTurn(inPlan(stroke.to), heading, motion.speed, course.layout.maxG);
    return {stroke, motion,
            worth / std::max(duration, 1e-9) - lateness - 3.0 * cramped +
                (stroke.reverses ? 1.0 : 0.0)};
}

void appendStroke(std::vector<Pose>& poses, const Stroke& stroke) {
    const double hull = distance(stroke.from, stroke.to) +
                        length(stroke.fromSlope + stroke.toSlope) + length(stroke.fromSlope);
    const int steps = static_cast<int>(0.5 * hull / sketchPoseSpacing) + 1;
    for (int i = 1; i <= steps; ++i) {
        const double t = static_cast<double>(i) / steps;
        // Any unbroken roll will do until the banking, so up just drifts back to the sky.
        const Frame carriedOn =
            carried(poses.back().frame, unitOr(stroke.slopeAt(t), poses.back().frame.front));
        poses.push_back({stroke.at(t), rolled(carriedOn, -0.05 * bankOf(carriedOn))});
    }
}

RejectedCandidate rejectedStroke(const Stroke& stroke) {
    RejectedCandidate rejected;
    for (int i = 0; i <= scoredSamples; ++i) {
        rejected.heartline.push_back(stroke.at(static_cast<double>(i) / scoredSamples));
    }
    return rejected;
}

bool timeToGoHome(const Course& course, const Motion& motion) {
    const double left = course.lengthLeft(motion);
    const double away = distance(motion.pose.position, course.gap.goal.entry(motion).position);
    return left < 3.0 * course.typicalSpeed &&
           (away < 3.0 * course.typicalSpeed || left < -0.1 * course.layout.length);
}

} // namespace

Layout sketchLayout(const Brief& brief, const Course& course, const Base& base, Random& random,
                    const Progress& progress, KeepRejected keepRejected) {
    Layout layout{.segmentBounds = {course.gap.start.distance}};
    std::vector<Pose> poses = base.outbound.poses;
    std::vector<Chord> chords = course.gap.otherTrack;
    Motion motion = course.gap.start;
    for (int reversals = 0; !timeToGoHome(course, motion);) {
        progress.advance(course.progress(motion));
        const TrackGrid grid(chords, course.trackReach);
        const PacedPreferences paced = course.scorer.pacedAt(course.progress(motion), random);
        std::vector<JudgedStroke> candidates(
            static_cast<std::size_t>(sketchCandidates * brief.layout.effort));
        std::ranges::generate(candidates, [&] {
            return judge(course, grid, paced,
                         drawStroke(course, motion, reversals < course.gap.inversions, random),
                         motion);
        });
        std::iter_swap(candidates.begin(),
                       std::ranges::max_element(candidates, {}, &JudgedStroke::worth));
        for (std::size_t i = 1; keepRejected == KeepRejected::Yes && i <= sketchFanSize; ++i) {
            layout.rejected.push_back(rejectedStroke(candidates[i].stroke));
        }

        const JudgedStroke& best = candidates.front();
        const std::size_t joint = poses.size() - 1;
        appendStroke(poses, best.stroke);
        appendChords(chords, std::span(poses).subspan(joint), motion.distance);
        reversals += static_cast<int>(best.stroke.reverses);
        motion = best.end;
        layout.segmentBounds.push_back(motion.distance);
    }

    const Pose entry = course.gap.goal.entry(motion);
    appendStroke(poses, strokeBetween(course, motion, entry.position, entry.frame.front));
    const Track unbanked =
        closeThroughBrakes({}, poses, base.outbound.zones, base.homeward, brief.layout.brakeG);
    layout.segmentBounds.push_back(
        std::max(unbanked.zones[base.outbound.zones.size()].span.from, motion.distance));
    layout.track = bankAutomatically(unbanked, brief.train, brief.banking);
    return layout;
}

} // namespace camelback
