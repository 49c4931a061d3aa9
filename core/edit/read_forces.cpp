#include "core/edit/read_forces.h"

#include "core/edit/aim_curves.h"
#include "core/edit/curve_trace.h"
#include "core/edit/follow_forces.h"
#include "core/edit/passing.h"
#include "core/edit/spans.h"
#include "core/math/error.h"

namespace camelback {

namespace {

constexpr double readingStep = 0.02;
/// Points closer together than this, or more of them a second, are too fiddly to edit.
constexpr double closestCurvePoints = 0.2;
constexpr double mostPointsPerSecond = 2.5;
constexpr double newCurvesDuration = 3.0;

/// Shifts each point but the first until the misses round it cancel out. Misses that were all to
/// one side would add up, and carry the track away from where it was.
void balanceMisses(Ramp& curve, const std::vector<RampPoint>& samples) {
    constexpr int passes = 8;
    std::vector<RampPoint>& points = curve.points;
    for (int pass = 0; pass < passes; ++pass) {
        for (std::size_t index = 1; index < points.size(); ++index) {
            const double here = points[index].x;
            const double next = index + 1 < points.size() ? points[index + 1].x : here + 1.0;
            double missed = 0.0;
            double weights = 0.0;
            for (const RampPoint& sample : samples) {
                const double reach = sample.x < here ? here - points[index - 1].x : next - here;
                // The second point answers for the first as well.
                const bool early = index == 1 && sample.x < here;
                const double weight =
                    early ? 1.0 : std::max(0.0, 1.0 - std::abs(sample.x - here) / reach);
                missed += weight > 0.0 ? weight * (sample.y - curve(sample.x)) : 0.0;
                weights += weight;
            }
            points[index].y += missed / weights;
        }
    }
}

/// Adds points where the curve is farthest from the samples, until it is near enough. Samples
/// before time 0 are of the lead-in.
Ramp curveThrough(const std::vector<RampPoint>& samples, double tolerance) {
    Ramp curve{{{0.0, samples.front().y}, samples.back()}};
    const auto missAt = [&](const RampPoint& sample) {
        const bool crowded = std::ranges::any_of(curve.points, [&](const RampPoint& point) {
            return std::abs(point.x - sample.x) < closestCurvePoints;
        });
        return crowded || sample.x < 0.0 ? 0.0 : std::abs(curve(sample.x) - sample.y);
    };
    while (static_cast<double>(curve.points.size()) <
           2.0 + mostPointsPerSecond * samples.back().x) {
        const RampPoint worst = std::ranges::max(samples, {}, missAt);
        if (missAt(worst) < tolerance) {
            break;
        }
        curve.points.insert(std::ranges::lower_bound(curve.points, worst.x, {}, &RampPoint::x),
                            worst);
    }
    balanceMisses(curve, samples);
    return curve;
}

ForceCurves easingToLevel(const SeatSample& entry, RowChoice row) {
    const auto easing = [](double from, double to) {
        return Ramp{{{0.0, from}, {1.0, to}, {newCurvesDuration, to}}};
    };
    return {newCurvesDuration, easing(entry.force.vertical, 1.0), easing(entry.force.lateral, 0.0),
            easing(degrees(entry.rollRate), 0.0), row};
}

/// What the row feels over `times`, of which the lead-in takes the first moment.
ForceCurves curvesOver(const Ride& ride, RowChoice row, Range times) {
    const Seat seat = seatIn(ride.train, row);
    const double start = times.from + forceLeadInTime;
    const double duration = times.to - start;
    std::vector<RampPoint> vertical;
    std::vector<RampPoint> lateral;
    std::vector<RampPoint> rollRate;
    const int steps = static_cast<int>(std::ceil(duration / readingStep));
    for (int step = 0; step <= steps; ++step) {
        const double time =
            std::lerp(-forceLeadInTime, duration, static_cast<double>(step) / steps);
        const SeatSample sample = sampleSeat(ride, seat, ride.stateAt(start + time));
        vertical.push_back({time, sample.force.vertical});
        lateral.push_back({time, sample.force.lateral});
        rollRate.push_back({time, degrees(sample.rollRate)});
    }
    return {duration, curveThrough(vertical, slightForceG), curveThrough(lateral, slightForceG),
            curveThrough(rollRate, slightRollRateDps), row};
}

} // namespace

ForceCurves readForces(const TrackPath& path, const Train& train, Range span, RowChoice row) {
    requireSpan(path, span, 0.0);
    const Ride ride = simulateThrough(path.track(), train);
    const Seat seat = seatIn(train, row);
    const double start = passingTime(ride, seat, span.from);
    const SeatSample entry = sampleSeat(ride, seat, ride.stateAt(start));
    if (isOpenEnd(path, span.from)) {
        return easingToLevel(entry, row);
    }

    const Range times{start, passingTime(ride, seat, span.to)};
    if (!forceDurationRange.contains(times.size() - forceLeadInTime)) {
        throw Error("a force span must last from {} to {} s of one run, and not pass the station",
                    forceDurationRange.from, forceDurationRange.to);
    }
    const ForceCurves curves = curvesOver(ride, row, times);
    // The join starts after the run-on, so that is where the old track must be met.
    const double runOn = std::min(forceRunOnTime, ride.duration() - times.to);
    const Range traced{times.from, times.to + runOn};
    const std::vector<SpeedCorrection> corrections =
        correctionsFrom(ride, padded(curves, forceLeadInTime, runOn), traced);
    const auto endOf = [&](const ForceCurves& tried) {
        return traceCurves(path.at(span.from).pose(), entry.speed,
                           padded(tried, forceLeadInTime, runOn), train, corrections)
            .poses.back();
    };
    return aimedAt(curves, seatPose(ride, seat, ride.stateAt(traced.to)), endOf);
}

ForceCurves withDuration(ForceCurves curves, double duration) {
    for (Ramp* curve : {&curves.verticalG, &curves.lateralG, &curves.rollRateDps}) {
        const RampPoint end{duration, (*curve)(duration)};
        std::vector<RampPoint>& points = curve->points;
        // A flat tail is stretched rather than given one more point at each change.
        const auto isSpare = [&] {
            return points.back().x > duration - closestCurvePoints ||
                   (points.back().y == end.y && points.rbegin()[1].y == end.y);
        };
        while (points.size() > 1 && isSpare()) {
            points.pop_back();
        }
        points.push_back(end);
    }
    curves.duration = duration;
    return curves;
}

std::optional<double> forceMiss(const Ride& ride, const ForceSpan& designed) {
    const ForceCurves& curves = designed.curves;
    const Seat seat = seatIn(ride.train, curves.row);
    const std::optional<double> start = timeAtDistance(ride, seat, designed.span.from);
    if (!start) {
        return std::nullopt;
    }
    const double lasts = std::min(curves.duration, ride.duration() - *start);
    double miss = 0.0;
    for (int step = 0; step * rideStep < lasts; ++step) {
        const double time = step * rideStep;
        const SeatSample sample = sampleSeat(ride, seat, ride.stateAt(*start + time));
        if (isOpenEnd(ride.path(), sample.distance) && step > 0) {
            break;
        }
        miss = std::max({miss, std::abs(sample.force.vertical - curves.verticalG(time)),
                         std::abs(sample.force.lateral - curves.lateralG(time))});
    }
    return miss;
}

} // namespace camelback
