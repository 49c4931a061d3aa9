#include "core/edit/forces/follow_forces.h"

#include "core/edit/forces/read_forces.h"
#include "core/edit/passing.h"
#include "core/edit/spans.h"
#include "core/math/error.h"

namespace camelback {
namespace {

/// Seconds over which the track beside a span takes up the difference at the span's end.
constexpr double takeUpTime = 0.8;
/// The spline rounds off a sudden change in how fast forces change, so the curves are held flat for
/// this long beyond each end.
constexpr double heldOverTime = 0.05;

/// Whether the curves alone decide the measure.
bool isOfTheRiding(Measure measure) {
    return measure < Measure::ColdSlowness || measure == Measure::Overturning ||
           measure == Measure::Righting;
}

/// Vertical g, lateral g and roll rate.
Vec3 curvesAt(const ForceCurves& curves, double time) {
    return {curves.verticalG(time), curves.lateralG(time), radians(curves.rollRateDps(time))};
}

Vec3 aimedBy(const SpotAim& aim) {
    return {aim.verticalG, aim.lateralG, aim.rollRate};
}

void setAim(SpotAim& aim, const Vec3& forces) {
    aim.verticalG = forces.x;
    aim.lateralG = forces.y;
    aim.rollRate = forces.z;
}

} // namespace

bool endsTrack(const TrackPath& path, Range span) {
    return isOpenEnd(path, span.to + shortestForceJoin);
}

CurveFollower::CurveFollower(const Refit& refit, const Ride& ride, ForceSpan wanted)
    : m_refit(refit), m_wanted(std::move(wanted)) {
    validate(m_wanted.curves);
    const double from = m_wanted.span.from;
    m_given = {from, distanceAfter(ride, seatIn(ride.train, m_wanted.curves.row), from,
                                   m_wanted.curves.duration)};
    requireOutsideStation(refit.path(), m_given);
    m_times = timesAlong(refit.path(), ride);
}

std::vector<double> CurveFollower::timesAlong(const TrackPath& bent, const Ride& ride) const {
    const Seat seat = seatIn(ride.train, m_wanted.curves.row);
    const double from = bent.distanceAt(m_refit.path().parameterAt(m_given.from));
    const double start = passingTime(ride, seat, from);
    const std::span<const Spot> spots = m_refit.spots();
    const std::size_t first = spotNearest(m_refit.path(), spots, m_given.from);
    std::vector<double> times(spots.size());
    for (std::size_t index = 0; index < spots.size(); ++index) {
        // Far from the span, and where the train does not come, the spots' own times will do.
        times[index] = spots[index].time - spots[first].time;
        if (times[index] > -2.0 * takeUpTime &&
            times[index] < 2.0 * (m_wanted.curves.duration + takeUpTime)) {
            const std::optional<double> time =
                timeAtDistance(ride, seat, bent.distanceAt(spots[index].parameter));
            times[index] =
                time ? *time - start : std::max(times[index], times[index - (index > 0 ? 1 : 0)]);
        }
    }
    return times;
}

void CurveFollower::aim(Aims& aims) const {
    const std::span<const Spot> spots = m_refit.spots();
    const double join = m_wanted.joinLength > 0.0 ? m_wanted.joinLength : usualJoinLength;
    for (const std::size_t index : spotsWithin(m_refit.path(), spots, widened(m_given, join))) {
        SpotAim& aim = aims.spots[index];
        const bool isOwn = covers(m_refit.path(), m_wanted.span, spots[index].distance);
        if (aim.hold == Hold::Usual || (aim.hold == Hold::Exact && isOwn)) {
            aim.hold = Hold::Supple;
        }
    }
    aims.keepsInversions = false;
    aimAt(aims, m_times);
    // What is drawn may go right up to the limits, so only a finding lowers these again.
    for (std::size_t index = 0; index < spots.size(); ++index) {
        if (m_times[index] > -takeUpTime &&
            m_times[index] < m_wanted.curves.duration + takeUpTime) {
            for (const MeasureInfo& info : measureInfos) {
                double& ceiling = aims.spots[index].ceilings[info.measure];
                ceiling = isOfTheRiding(info.measure) ? noCeiling : ceiling;
            }
        }
    }
}

void CurveFollower::aimAt(Aims& aims, const std::vector<double>& times) const {
    const ForceCurves& curves = m_wanted.curves;
    const std::span<const Spot> spots = m_refit.spots();
    for (std::size_t index = 0; index < spots.size(); ++index) {
        SpotAim& aim = aims.spots[index];
        const double beyond = std::abs(outside({0.0, curves.duration}, times[index]));
        const Vec3 drawn = curvesAt(curves, times[index]);
        if (beyond <= heldOverTime) {
            aim.hold = Hold::Exact;
            aim.row = curves.row;
            setAim(aim, drawn);
        } else if (beyond < takeUpTime && aim.hold == Hold::Supple) {
            keepForces(aim, spots[index], curves.row);
            const auto edge =
                std::ranges::lower_bound(m_times, times[index] < 0.0 ? 0.0 : curves.duration);
            const auto next =
                std::min(static_cast<std::size_t>(edge - m_times.begin()), spots.size() - 1);
            SpotAim old;
            keepForces(old, spots[next], curves.row);
            setAim(aim, aimedBy(aim) + ease(1.0 - beyond / takeUpTime) * (drawn - aimedBy(old)));
        }
    }
}

double CurveFollower::reaim(Aims& aims, const TrackPath& bent, const Ride& ride) const {
    const double from = bent.distanceAt(m_refit.path().parameterAt(m_given.from));
    const std::optional<double> miss = forceMiss(ride, {{from, from}, 0.0, m_wanted.curves});
    if (!miss) {
        return 0.0; // The checks tell of the stall.
    }
    aimAt(aims, timesAlong(bent, ride));
    return *miss;
}

ForceSpan CurveFollower::placed(const TrackEdit& edit) const {
    const Ride ride = simulateThrough(edit.track, m_refit.setting().train);
    const double from = edit.moved(m_given.from);
    const double to = distanceAfter(ride, seatIn(ride.train, m_wanted.curves.row), from,
                                    m_wanted.curves.duration);
    return {spanOn(TrackPath(edit.track), {from, to}),
            m_wanted.joinLength > 0.0 ? m_wanted.joinLength : usualJoinLength, m_wanted.curves};
}

} // namespace camelback
