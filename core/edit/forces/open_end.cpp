#include "core/edit/forces/open_end.h"

#include "core/edit/forces/curve_trace.h"
#include "core/edit/forces/follow_forces.h"
#include "core/edit/forces/read_forces.h"
#include "core/edit/passing.h"
#include "core/edit/spans.h"
#include "core/math/error.h"

namespace camelback {
namespace {

/// The track is sized to the curves and then bent to them, so many times at most; each bending
/// takes so many rounds of so many steps at most.
constexpr int mostSizings = 4;
constexpr int mostOpenEndRounds = 6;
constexpr int openEndSteps = 40;
/// Seconds by which the track may end before or after the curves do.
constexpr double endTimeTolerance = 0.02;
/// The nodes before the span that take part, to round off its start.
constexpr double leadInNodes = 8.0;
constexpr double freeMobility = 1000.0;

void startAsFelt(ForceCurves& curves, const Ride& ride, double from) {
    const ForceCurves felt = feltAtPoints(ride, from, curves);
    constexpr std::array allowed{designedVerticalRangeG, designedLateralRangeG,
                                 designedRollRateRangeDps};
    for (std::size_t index = 0; index < allowed.size(); ++index) {
        const auto member = forceCurveMembers[index];
        (curves.*member).points.front().y =
            std::clamp((felt.*member).points.front().y, allowed[index].from, allowed[index].to);
    }
}

/// The track cut short or traced on, so that it ends about when the curves do.
TrackEdit sizedToCurves(const TrackPath& path, const Ride& ride, const ForceSpan& wanted) {
    const Seat seat = seatIn(ride.train, wanted.curves.row);
    const double start = passingTime(ride, seat, wanted.span.from);
    // Track that follows the curves already is a better guess than a lone rider's trace.
    double kept = 0.0;
    const auto stillFollows = [&](double time) {
        const SeatSample sample = sampleSeat(ride, seat, ride.stateAt(start + time));
        constexpr double fairG = 0.5;
        return start + time < ride.duration() && sample.distance < path.length() &&
               std::abs(sample.force.vertical - wanted.curves.verticalG(time)) < fairG;
    };
    while (kept + 2.0 * rideStep < wanted.curves.duration && stillFollows(kept + rideStep)) {
        kept += rideStep;
    }
    const double from = std::min(distanceAfter(ride, seat, wanted.span.from, kept), path.length());
    const CurveTrace trace =
        traceCurves(path.at(from).pose(), sampleSeat(ride, seat, ride.stateAt(start + kept)).speed,
                    wanted.curves, {kept, wanted.curves.duration}, ride.train);
    std::vector<Pose> poses;
    if (from > wanted.span.from) {
        poses = path.poses({wanted.span.from, from}, editPoseSpacing);
    }
    appendPoses(poses, trace.poses);
    return withPoses(path, {wanted.span.from, path.length()}, poses);
}

/// `guess`, which ends with `wanted`, bent until the train feels the curves.
TrackEdit bentToCurves(const TrackPath& guess, const Train& train, const ForceSpan& wanted,
                       const Progress& progress) {
    const Range held{
        0.0, std::max(guess.distanceAt(guess.parameterAt(wanted.span.from) - leadInNodes), 0.0)};
    Refit refit(guess, {.train = train, .pins = {held}},
                std::array{Range{held.to, guess.length()}});
    const CurveFollower follower(refit, simulateThrough(guess.track(), train), wanted);
    Aims aims = refit.unchanged();
    for (SpotAim& aim : aims.spots) {
        aim.ceilings = Measures(noCeiling);
        aim.mobility = freeMobility;
    }
    follower.aim(aims);
    for (int round = 1;; ++round) {
        refit.bend(aims, openEndSteps, progress);
        TrackEdit bend = refit.edit(aims);
        const TrackPath bent(bend.track);
        const Ride ride = simulateThrough(bend.track, train);
        refit.calibrate(bent, ride);
        if (follower.reaim(aims, bent, ride) < closelyFollowedG || round == mostOpenEndRounds) {
            return bend;
        }
    }
}

} // namespace

FollowedForces followToOpenEnd(const TrackPath& path, const Train& train, ForceSpan wanted,
                               const Progress& progress) {
    validate(wanted.curves);
    requireSpan(path, wanted.span, 0.0);
    const Seat seat = seatIn(train, wanted.curves.row);
    Ride ride = simulateThrough(path.track(), train);
    startAsFelt(wanted.curves, ride, std::min(wanted.span.from, path.length() - samePlace));
    wanted.joinLength = 0.0;

    std::optional<TrackEdit> edit;
    for (int sizing = 0; sizing < mostSizings; ++sizing) {
        const TrackEdit sized = sizedToCurves(edit ? TrackPath(edit->track) : path, ride, wanted);
        const TrackPath guess(sized.track);
        wanted.span.to = guess.length();
        const TrackEdit bend = bentToCurves(guess, train, wanted, progress);
        wanted.span = {bend.moved(wanted.span.from), TrackPath(bend.track).length()};
        edit = followedBy(edit ? followedBy(*edit, sized) : sized, bend);

        ride = simulateThrough(edit->track, train);
        const double start = passingTime(ride, seat, wanted.span.from);
        const std::optional<double> end = timeAtDistance(ride, seat, wanted.span.to);
        if (!end) {
            throw Error("the train runs out of speed {:.1f} s into these curves",
                        ride.duration() - start);
        }
        if (std::abs(*end - start - wanted.curves.duration) < endTimeTolerance) {
            break;
        }
    }
    edit->replaced->after = wanted.span;
    return {*std::move(edit), wanted};
}

} // namespace camelback
