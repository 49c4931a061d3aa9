#include "core/edit/forces/read_forces.h"

#include "core/edit/forces/follow_forces.h"
#include "core/edit/passing.h"
#include "core/edit/spans.h"
#include "core/math/error.h"

namespace camelback {

namespace {

constexpr double readingStep = 0.02;
/// Points closer together than this, or more of them a second, are too fiddly to edit.
constexpr double closestCurvePoints = 0.15;
constexpr double mostPointsPerSecond = 4.0;
constexpr double newCurvesDuration = 3.0;
/// A change of force or roll rate that is too small to see on a curve.
constexpr double slightForceG = 0.8 * forceToleranceG;
constexpr double slightRollRateDps = 3.0;

/// Adds points where the curve is farthest from the samples, until it is near enough.
Ramp curveThrough(const std::vector<RampPoint>& samples, double tolerance) {
    Ramp curve{{samples.front(), samples.back()}};
    const auto missAt = [&](const RampPoint& sample) {
        const bool crowded = std::ranges::any_of(curve.points, [&](const RampPoint& point) {
            return std::abs(point.x - sample.x) < closestCurvePoints;
        });
        return crowded ? 0.0 : std::abs(curve(sample.x) - sample.y);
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
    return curve;
}

ForceCurves easingToLevel(const SeatSample& entry, RowChoice row) {
    const auto easing = [](double from, double to) {
        return Ramp{{{0.0, from}, {1.0, to}, {newCurvesDuration, to}}};
    };
    return {newCurvesDuration, easing(entry.force.vertical, 1.0), easing(entry.force.lateral, 0.0),
            easing(degrees(entry.rollRate), 0.0), row};
}

/// What the row feels over `times`.
ForceCurves curvesOver(const Ride& ride, RowChoice row, Range times) {
    const Seat seat = seatIn(ride.train, row);
    const double duration = times.size();
    std::vector<RampPoint> vertical;
    std::vector<RampPoint> lateral;
    std::vector<RampPoint> rollRate;
    const int steps = static_cast<int>(std::ceil(duration / readingStep));
    for (int step = 0; step <= steps; ++step) {
        const double time = duration * step / steps;
        const SeatSample sample = sampleSeat(ride, seat, ride.stateAt(times.from + time));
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
    if (!forceDurationRange.contains(times.size())) {
        throw Error("a force span must last from {} to {} s of one run, and not pass the station",
                    forceDurationRange.from, forceDurationRange.to);
    }
    return curvesOver(ride, row, times);
}

ForceCurves feltAtPoints(const Ride& ride, double from, ForceCurves curves) {
    const Seat seat = seatIn(ride.train, curves.row);
    const double start = passingTime(ride, seat, from);
    const auto read = [&](Ramp& curve, const auto& valueOf) {
        for (RampPoint& point : curve.points) {
            point.y = valueOf(sampleSeat(ride, seat, ride.stateAt(start + point.x)));
        }
    };
    read(curves.verticalG, [](const SeatSample& sample) { return sample.force.vertical; });
    read(curves.lateralG, [](const SeatSample& sample) { return sample.force.lateral; });
    read(curves.rollRateDps, [](const SeatSample& sample) { return degrees(sample.rollRate); });
    return curves;
}

ForceCurves withDuration(ForceCurves curves, double duration) {
    for (const auto member : forceCurveMembers) {
        const RampPoint end{duration, (curves.*member)(duration)};
        std::vector<RampPoint>& points = (curves.*member).points;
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
