#include "core/physics/statistics.h"

#include "core/math/bounds.h"
#include "core/physics/inversions.h"
#include "core/physics/lap_start.h"
#include "core/physics/seat_forces.h"

#include <limits>

namespace camelback {
namespace {

constexpr double shapeSpacing = 0.5;
/// A rise smaller than this, such as a survey's noise, does not break a descent.
constexpr double descentBreak = 0.2;
constexpr double smallestDrop = 3.0;
/// A descent that passes the vertical, with the rider's up this low, overhangs; lower, it inverts.
constexpr double verticalSine = 0.999;
constexpr Range overhangingUp{-0.6, 0.0};

void measureDrops(std::span<const Pose> poses, RideStatistics& figures) {
    double top = poses.front().position.y;
    double bottom = top;
    double steepest = 0.0; // As the sine of the angle.
    double lowestUp = 1.0;
    const auto endDescent = [&] {
        figures.drops += top - bottom >= smallestDrop ? 1 : 0;
        if (top - bottom > figures.drop) {
            figures.drop = top - bottom;
            const bool overhangs = steepest > verticalSine && overhangingUp.contains(lowestUp);
            figures.dropAngleDeg =
                degrees(overhangs ? std::acos(lowestUp) : std::asin(std::min(steepest, 1.0)));
        }
    };
    for (const Pose& pose : poses) {
        const double height = pose.position.y;
        lowestUp = std::min(lowestUp, pose.frame.up.y);
        if (height > std::min(top, bottom + descentBreak)) {
            endDescent();
            lowestUp = 1.0;
            top = bottom = height;
            steepest = 0.0;
        }
        bottom = std::min(bottom, height);
        steepest = std::max(steepest, -pose.frame.front.y);
    }
    endDescent();
}

RideStatistics measureShape(const TrackPath& path, const Terrain& terrain, Range span) {
    const std::vector<Pose> poses = path.poses(span, shapeSpacing);
    Bounds bounds;
    InversionCounter inversions;
    for (const Pose& pose : poses) {
        bounds.takeIn(pose.position);
        inversions.pass(pose.frame);
    }
    RideStatistics figures;
    figures.length = span.size();
    figures.height = bounds.max.y - groundAtStart(path, terrain);
    figures.footprint = inPlan(bounds.size());
    figures.inversions = inversions.count();
    measureDrops(poses, figures);
    return figures;
}

void addSample(const SeatSample& sample, RideStatistics& figures) {
    const FeltForce& force = sample.force;
    figures.topSpeed = std::max(figures.topSpeed, std::abs(sample.speed));
    figures.maxG = std::max(figures.maxG, force.vertical);
    figures.minG = std::min(figures.minG, force.vertical);
    figures.maxLateralG = std::max(figures.maxLateralG, std::abs(force.lateral));
    figures.maxLongitudinalG = std::max(figures.maxLongitudinalG, force.longitudinal);
    figures.minLongitudinalG = std::min(figures.minLongitudinalG, force.longitudinal);
    figures.maxRollRateDps = std::max(figures.maxRollRateDps, degrees(std::abs(sample.rollRate)));
    figures.ejectorTime += force.vertical < -floaterBandG ? rideStep : 0.0;
    figures.floaterTime += std::abs(force.vertical) <= floaterBandG ? rideStep : 0.0;
    figures.positiveTime += force.vertical > strongPositiveG ? rideStep : 0.0;
    figures.lateralTime += std::abs(force.lateral) > strongLateralG ? rideStep : 0.0;
}

void measureMotion(const Ride& ride, const Seat& seat, std::span<const TrainState> states,
                   RideStatistics& figures) {
    figures.rideTime = static_cast<double>(states.size() - 1) * rideStep;
    figures.maxG = figures.maxLongitudinalG = std::numeric_limits<double>::lowest();
    figures.minG = figures.minLongitudinalG = std::numeric_limits<double>::max();
    double coasted = 0.0;
    for (const TrainState& state : states) {
        const SeatSample sample = sampleSeat(ride, seat, state);
        addSample(sample, figures);
        if (!state.drive) {
            figures.coastingTime += rideStep;
            coasted += std::abs(sample.speed) * rideStep;
        }
    }
    figures.meanCoastingSpeed = figures.coastingTime > 0.0 ? coasted / figures.coastingTime : 0.0;
}

} // namespace

RideStatistics measure(const Ride& ride, const Terrain& terrain) {
    const TrackPath& path = ride.path();
    const double start = path.closed() ? lapStart(path) : 0.0;
    RideStatistics figures = measureShape(path, terrain, {start, start + path.length()});
    measureMotion(ride, seatIn(ride.train, RowChoice::Middle), ride.states, figures);
    return figures;
}

RideStatistics measureBetween(const Ride& ride, const Terrain& terrain, const Seat& seat,
                              Range times) {
    const auto indexAt = [&](double time) {
        return static_cast<std::size_t>(
            std::lround(std::clamp(time, 0.0, ride.duration()) / rideStep));
    };
    const std::size_t first = indexAt(times.from);
    const std::size_t last = std::max(first, indexAt(times.to));
    const auto states = std::span(ride.states).subspan(first, last - first + 1);

    const double from = sampleSeat(ride, seat, states.front()).distance;
    const double length =
        travelled(ride, seat, states.back()) - travelled(ride, seat, states.front());
    RideStatistics figures = measureShape(ride.path(), terrain, {from, from + std::abs(length)});
    measureMotion(ride, seat, states, figures);
    return figures;
}

} // namespace camelback
