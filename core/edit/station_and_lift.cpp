#include "core/edit/station_and_lift.h"

#include "core/edit/track_edit.h"
#include "core/math/error.h"
#include "core/track/pose_fit.h"

namespace camelback {

namespace {

/// Between the lowest part of the track or train and the ground.
constexpr double groundRoom = 1.6;
/// How far below the heart a hanging rider's envelope reaches.
constexpr double hangingReach = 1.6;
/// The station is this much longer than the train, and level track this long follows it.
constexpr double stationSpare = 4.0;
constexpr double stationLeadOut = 3.0;
/// The mean radius of the curves at the lift's foot and crest; a low lift gets tighter ones.
constexpr double liftCurveRadius = 24.0;
constexpr double lowestLiftRise = 2.0;
constexpr Range liftAngleRangeDeg{5.0, 80.0};

/// Adds `size` metres of track in the upright plane along `ahead`, easing between two pitches.
void layPitch(std::vector<Pose>& poses, const Vec3& ahead, Range pitch, double size) {
    const auto frameAt = [&](double share) {
        const double angle = std::lerp(pitch.from, pitch.to, ease(share));
        return Frame{ahead * std::cos(angle) + worldUp * std::sin(angle),
                     worldUp * std::cos(angle) - ahead * std::sin(angle)};
    };
    const int steps = static_cast<int>(std::ceil(size / editPoseSpacing));
    for (int step = 0; step < steps; ++step) {
        const Vec3 run = frameAt((step + 0.5) / steps).front * (size / steps);
        poses.push_back({poses.back().position + run, frameAt((step + 1.0) / steps)});
    }
}

/// What the foot or the crest climbs for each metre of its length.
double riseOfCurve(double angle) {
    constexpr double size = 20.0;
    std::vector<Pose> poses(1);
    layPitch(poses, Frame{}.front, {0.0, angle}, size);
    return poses.back().position.y / size;
}

} // namespace

double groundHuggingHeight(const Train& train) {
    return groundRoom + (train.hung ? hangingReach : train.heartHeight);
}

Track layStationAndLift(const LiftPlan& plan, const Train& train, const Terrain& terrain) {
    const Vec3 ahead = headingVector(plan.heading);
    const double stationLength = train.length() + stationSpare;
    const Vec2 back = plan.station - 0.5 * stationLength * inPlan(ahead);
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
    const double curve = std::min(liftCurveRadius * angle, 0.4 * rise / riseOfCurve(angle));
    const double slope = (rise - 2.0 * curve * riseOfCurve(angle)) / std::sin(angle);

    std::vector<Pose> poses{{atHeight(back, level), frameFacing(ahead)}};
    layPitch(poses, ahead, {}, stationLength + stationLeadOut);
    layPitch(poses, ahead, {0.0, angle}, curve);
    layPitch(poses, ahead, {angle, angle}, slope);
    layPitch(poses, ahead, {angle, 0.0}, curve);
    requireGentle(poses);

    Track track = trackThrough(poses, false);
    Zone lift = typicalZone(ZoneKind::Lift, {stationLength, TrackPath(track).length()});
    lift.speed = plan.speed;
    track.zones = {typicalZone(ZoneKind::Station, {0.0, stationLength}), lift};
    return track;
}

} // namespace camelback
