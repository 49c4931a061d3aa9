#include "core/edit/follow_forces.h"

#include "core/edit/curve_trace.h"
#include "core/edit/passing.h"
#include "core/edit/rejoin.h"
#include "core/edit/spans.h"
#include "core/math/error.h"
#include "core/math/head.h"
#include "core/track/pose_fit.h"

namespace camelback {

namespace {

constexpr int mostRounds = 16;
/// A speed that is out by this share changes a force of 5 g by 0.005 g.
constexpr double settledSpeedShare = 5e-4;
constexpr std::size_t mostCurvePoints = 1000;

void validateCurve(const Ramp& curve, std::string_view name, Range allowed) {
    const std::vector<RampPoint>& points = curve.points;
    if (points.empty() || points.size() > mostCurvePoints) {
        throw Error("the {} curve must have from 1 to {} points", name, mostCurvePoints);
    }
    for (std::size_t index = 0; index < points.size(); ++index) {
        const bool inOrder =
            index == 0 ? points[0].x >= 0.0 : points[index].x > points[index - 1].x;
        if (!inOrder || !std::isfinite(points[index].x)) {
            throw Error("the times of the {} curve must rise from 0", name);
        }
        if (!allowed.contains(points[index].y)) {
            throw Error("the {} curve must stay from {} to {}", name, allowed.from, allowed.to);
        }
    }
}

void startFrom(ForceCurves& curves, const TrackPoint& entry, double speed) {
    const auto start = [](Ramp& curve, double value, Range allowed) {
        curve.points.front().y = std::clamp(value, allowed.from, allowed.to);
    };
    const Vec3 felt = feltInBend(entry.curvature, headOf(speed));
    start(curves.verticalG, dot(felt, entry.frame.up), designedVerticalRangeG);
    start(curves.lateralG, dot(felt, entry.frame.right()), designedLateralRangeG);
    start(curves.rollRateDps, degrees(entry.twist * speed), designedRollRateRangeDps);
}

/// Whether too little follows the span to be worth joining.
bool endsTrack(const TrackPath& path, Range span) {
    return isOpenEnd(path, span.to + shortestForceJoin);
}

/// How far a trace has gone by a share of its time.
double distanceBy(const CurveTrace& trace, double share) {
    const std::vector<double> distances = distancesAlong(trace.poses);
    const double place = share * static_cast<double>(distances.size() - 1);
    const std::size_t index = std::min(static_cast<std::size_t>(place), distances.size() - 2);
    return std::lerp(distances[index], distances[index + 1], place - static_cast<double>(index));
}

/// Lays `trace` from the start of `whole`, and joins it on over what of that lies beyond `span`.
TrackEdit layTrace(const TrackPath& path, Range span, Range whole, const CurveTrace& trace) {
    std::vector<Pose> poses = trace.poses;
    if (!endsTrack(path, span)) {
        const TrackPoint end{poses.back().position, poses.back().frame, trace.endCurvature,
                             trace.endTwist};
        const Range join{whole.from + std::min(span.size(), whole.size() - shortestForceJoin),
                         whole.to};
        appendPoses(poses, rejoinPoses(end, trace.speeds.back(), path, join));
    }
    return withPoses(path, whole, poses);
}

/// The greatest share by which the speeds of two traces differ.
double speedChange(const CurveTrace& first, const CurveTrace& second) {
    double worst = 0.0;
    for (std::size_t index = 0; index < first.speeds.size(); ++index) {
        worst = std::max(worst, std::abs(first.speeds[index] / second.speeds[index] - 1.0));
    }
    return worst;
}

} // namespace

void validate(const ForceCurves& curves) {
    if (!forceDurationRange.contains(curves.duration)) {
        throw Error("a force span must last from {} to {} s", forceDurationRange.from,
                    forceDurationRange.to);
    }
    validateCurve(curves.verticalG, "vertical g", designedVerticalRangeG);
    validateCurve(curves.lateralG, "lateral g", designedLateralRangeG);
    validateCurve(curves.rollRateDps, "roll rate", designedRollRateRangeDps);
}

Range stretchTakenBy(const TrackPath& path, const ForceSpan& wanted) {
    if (endsTrack(path, wanted.span)) {
        return {wanted.span.from, path.length()};
    }
    // No join means that the span ended the track, and that more has been added since.
    const double join =
        wanted.joinLength > 0.0 ? std::max(wanted.joinLength, shortestForceJoin) : usualJoinLength;
    return spanOn(path, {wanted.span.from, wanted.span.to + join});
}

FollowedForces followForces(const TrackPath& path, const Train& train, const ForceSpan& wanted,
                            ForceEntry kind) {
    validate(wanted.curves);
    requireSpan(path, wanted.span, 0.0);
    const Range whole = stretchTakenBy(path, wanted);
    requireOutsideStation(path, whole);
    const bool rejoins = !endsTrack(path, wanted.span);
    const Seat seat = seatIn(train, wanted.curves.row);
    const TrackPoint entry = path.at(wanted.span.from);
    const double leadIn = kind == ForceEntry::New ? forceLeadInTime : 0.0;
    const double runOn = rejoins ? forceRunOnTime : 0.0;
    const double duration = leadIn + wanted.curves.duration + runOn;

    // The shape needs the speed, and a train's speed depends on the shape under all of its cars. So
    // each round traces the curves with what the last round's simulation showed.
    ForceCurves curves = wanted.curves;
    const auto traceAfter = [&](const Track& track, Range span) {
        const Ride ride = simulateThrough(track, train);
        const double start = passingTime(ride, seat, span.from);
        const double end = timeAtDistance(ride, seat, span.to).value_or(ride.duration());
        const double speed = sampleSeat(ride, seat, ride.stateAt(start)).speed;
        startFrom(curves, entry, speed);
        const ForceCurves traced = padded(curves, leadIn, runOn);
        return traceCurves(entry.pose(), speed, traced, train,
                           correctionsFrom(ride, traced, {start, end}));
    };
    CurveTrace trace = traceAfter(path.track(), wanted.span);
    for (int round = 1;; ++round) {
        if (trace.stallTime) {
            throw Error("the train runs out of speed {:.1f} s into these curves", *trace.stallTime);
        }
        TrackEdit edit = layTrace(path, wanted.span, whole, trace);
        const Range laid = edit.replaced->after;
        CurveTrace next = traceAfter(edit.track, {laid.from, laid.from + distanceBy(trace, 1.0)});
        if (speedChange(trace, next) < settledSpeedShare || round == mostRounds) {
            const Range span{laid.from + distanceBy(trace, leadIn / duration),
                             rejoins ? laid.from + distanceBy(trace, 1.0 - runOn / duration)
                                     : laid.to};
            const Range placed = spanOn(TrackPath(edit.track), span);
            return {std::move(edit), {placed, laid.to - span.to, curves}};
        }
        trace = std::move(next);
    }
}

} // namespace camelback
