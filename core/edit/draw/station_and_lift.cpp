#include "core/edit/draw/station_and_lift.h"

#include "core/edit/track_edit.h"
#include "core/generate/base/base.h"
#include "core/math/error.h"
#include "core/track/pose_fit.h"

namespace camelback {

namespace {

/// Between the lowest part of the track or train and the ground.
constexpr double groundRoom = 1.6;
/// How far below the heart a hanging rider's envelope reaches.
constexpr double hangingReach = 1.6;
/// Level track between the station and the lift.
constexpr double stationLeadOut = 3.0;
/// Of the curves at the lift's foot and crest; a low lift gets tighter ones, which then take this
/// share of its rise.
constexpr double liftCurveRadius = 18.0;
constexpr double mostCurvedShare = 0.8;
constexpr double lowestLiftRise = 2.0;
constexpr Range liftAngleRangeDeg{5.0, 80.0};

/// What the foot and the crest climb together.
double riseOfCurves(double angle, double radius) {
    Pen pen({}, 0.0);
    pen.bend(angle, radius);
    pen.bend(-angle, radius);
    return pen.pose().position.y;
}

} // namespace

double groundHuggingHeight(const Train& train) {
    return groundRoom + (train.hung ? hangingReach : train.heartHeight);
}

Track layStationAndLift(const LiftPlan& plan, const Train& train, const Terrain& terrain) {
    const double platform = stationLength(train);
    const Vec2 back = plan.station - 0.5 * platform * inPlan(headingVector(plan.heading));
    const double ground = terrain.heightAt(plan.station);
    const double level =
        groundHuggingHeight(train) +
        std::max({ground, terrain.heightAt(back), terrain.heightAt(2.0 * plan.station - back)});
    const double rise = ground + plan.height - level;
    if (!(rise >= lowestLiftRise && rise < longestTrack)) {
        throw Error("the lift must be at least {:.1f} m high here",
                    level + lowestLiftRise - ground);
    }
    if (!liftAngleRangeDeg.contains(plan.angleDeg)) {
        throw Error("the lift's angle must be from {} to {} degrees", liftAngleRangeDeg.from,
                    liftAngleRangeDeg.to);
    }
    const double angle = radians(plan.angleDeg);
    const double radius =
        liftCurveRadius *
        std::min(mostCurvedShare * rise / riseOfCurves(angle, liftCurveRadius), 1.0);

    Pen pen(atHeight(back, level), plan.heading);
    pen.straight(platform + stationLeadOut);
    pen.bend(angle, radius);
    pen.straight((rise - riseOfCurves(angle, radius)) / std::sin(angle));
    pen.bend(-angle, radius);
    requireGentle(pen.poses());

    Track track = trackThrough(pen.poses(), false);
    Zone lift = typicalZone(ZoneKind::Lift, {platform, TrackPath(track).length()});
    lift.speed = plan.speed;
    track.zones = {typicalZone(ZoneKind::Station, {0.0, platform}), lift};
    return track;
}

} // namespace camelback
