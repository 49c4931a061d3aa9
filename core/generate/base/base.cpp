#include "core/generate/base/base.h"

#include "core/generate/scorer.h"
#include "core/generate/search/head_budget.h"
#include "core/math/error.h"
#include "core/math/head.h"
#include "core/physics/drives.h"
#include "core/track/pose_fit.h"

namespace camelback {
namespace {

/// Wide enough for the two legs of a U-turn to have the station's platform between them.
constexpr double slowTurnRadius = 6.5;
constexpr double platformOverhang = 2.0;
constexpr double leadIn = 1.5;

/// Brakes slope, so that a train stopped in them rolls on by itself.
constexpr double brakeSlope = radians(3.5);
constexpr double brakeSagRadius = 40.0;

/// Seconds of track before the brakes that earlier moves must leave free.
constexpr double approachTime = 1.3;

/// The first drop is drawn to this share of its angle; forces shape the rest.
constexpr double drawnDropShare = 0.45;

double heightOfPose(const Pose& pose) {
    return pose.position.y;
}

/// The back row's g at `dive` below the horizon on a crest of that radius.
double backRowG(const Train& train, double liftSpeed, double dive, double radius) {
    const double reach = train.rowOffset(0);
    const double fallen = radius * (1.0 - std::cos(dive + reach / radius));
    return std::cos(dive) - (square(liftSpeed) / gravity + 2.0 * fallen) / radius;
}

/// A lift with that much straight in it; its zone ends at the top.
Outbound drawLift(Pen pen, const Brief& brief, double straight) {
    const LayoutSettings& layout = brief.layout;
    const double foot = pen.distance();
    pen.bend(radians(layout.liftAngleDeg), std::clamp(0.3 * layout.height, 7.0, 20.0));
    pen.straight(straight);
    const Crest crest = drawCrest(pen, brief, layout.liftSpeed);
    Zone lift = typicalZone(ZoneKind::Lift, {foot, crest.top});
    lift.speed = layout.liftSpeed;
    return {pen.poses(), {lift}, crest.handover, Opening::FirstDrop};
}

Outbound drawLiftTo(const Pen& pen, const Brief& brief, double top) {
    const double rise =
        top - heightOfPose(std::ranges::max(drawLift(pen, brief, 0.0).poses, {}, heightOfPose));
    if (rise < 0.0) {
        throw Error("a lift {:.1f} m high is too low for its curves: raise height_m to {:.0f} m or "
                    "more, or lower lift.angle_deg",
                    brief.layout.height, std::ceil(brief.layout.height - rise + 1.0));
    }
    return drawLift(pen, brief, rise / std::sin(radians(brief.layout.liftAngleDeg)));
}

Outbound drawLaunch(Pen pen, const LayoutSettings& layout) {
    const double start = pen.distance();
    pen.straight(launchLength(layout.launchSpeed, layout.launchG));
    const Zone launch{
        ZoneKind::Launch, {start, pen.distance()}, layout.launchSpeed, layout.launchG};
    return {pen.poses(),
            {launch},
            {.pose = pen.pose(), .speed = layout.launchSpeed, .distance = pen.distance()},
            Opening::Launch};
}

std::vector<Pose> straightBefore(const Pose& end, double length) {
    Pen pen(end.position - end.frame.front * length, headingOf(end.frame.front),
            pitchOf(end.frame.front));
    pen.straight(length);
    return pen.poses();
}

} // namespace

double stationLength(const Train& train) {
    return train.length() + 2.0 * platformOverhang;
}

Outbound drawOutbound(const Brief& brief, const Pose& start, double turn, double top) {
    Pen pen(start.position, headingOf(start.frame.front));
    pen.straight(stationLength(brief.train));
    const Zone station = typicalZone(ZoneKind::Station, {0.0, pen.distance()});
    pen.straight(leadIn);
    pen.turn(turn, slowTurnRadius);
    const Zone transport = typicalZone(ZoneKind::Transport, {station.span.to, pen.distance()});

    Outbound outbound = brief.layout.propulsion == Propulsion::Lift ? drawLiftTo(pen, brief, top)
                                                                    : drawLaunch(pen, brief.layout);
    outbound.zones.insert(outbound.zones.begin(), {station, transport});
    outbound.zones[1].speed = std::min(transport.speed, outbound.zones.back().speed);
    return outbound;
}

Crest drawCrest(Pen& pen, const Brief& brief, double liftSpeed) {
    const LayoutSettings& layout = brief.layout;
    const double gentlest = pacedRange(layout, 0.0).from + 0.15;
    const double dive = std::min(drawnDropShare * radians(layout.steepestDropDeg),
                                 std::acos((2.2 + std::min(gentlest, 0.7)) / 3.0));
    constexpr double widestRadius = 80.0;
    double radius = std::max(0.22 * layout.height, 7.0);
    while (radius < widestRadius && backRowG(brief.train, liftSpeed, dive, radius) < gentlest) {
        radius *= 1.05;
    }
    pen.crest(-dive, radius);

    // Draped over the top, the train's mass lies lower than the track there.
    const double drape = square(brief.train.length()) / (24.0 * radius);
    const auto top = std::ranges::max_element(pen.poses(), {}, heightOfPose);
    const double fallen = top->position.y - pen.pose().position.y;
    const double kineticHead = std::max(fallen + headOf(liftSpeed) - drape, 0.25);
    return {pen.distance() - distancesAlong({top, pen.poses().end()}).back(),
            {.pose = pen.pose(),
             .speed = speedFrom(kineticHead),
             .controls = {std::cos(dive) - 2.0 * kineticHead / radius},
             .distance = pen.distance()}};
}

Homeward drawHomeward(const Brief& brief, std::span<const Zone> zones, const Pose& station,
                      double turn) {
    // With the brakes as the one block that must stay free, each of the others takes a train.
    const int waitingBlocks = std::max(
        brief.operations.trains - static_cast<int>(std::ranges::count_if(zones, endsBlock)), 0);
    Pen pen({}, headingOf(station.frame.front) - turn, -brakeSlope);
    pen.bend(brakeSlope, brakeSagRadius);
    pen.turn(turn, slowTurnRadius);
    pen.straight(
        std::max(leadIn, waitingBlocks * (brief.train.length() + leadIn) - pen.distance()));
    Homeward homeward{pen.poses(), pen.distance(), waitingBlocks};
    shift(homeward.poses, station.position - pen.pose().position);
    return homeward;
}

Gap gapToBrakes(const Brief& brief, std::span<const Pose> built, const Motion& start,
                const Homeward& homeward, Range lap) {
    const Pose& brakeEnd = homeward.poses.front();
    constexpr double anyHead = 1e6;
    Gap gap{.start = start,
            .goal = {TrackPoint::straightAt(brakeEnd),
                     brief.layout.brakeG,
                     {lap.from - homeward.length, lap.to - homeward.length},
                     {-anyHead, anyHead}}};
    appendChords(gap.otherTrack, built, 0.0);
    appendChords(gap.otherTrack, homeward.poses, -homeward.length);

    const std::vector<double> distances = distancesAlong(built);
    appendStationRoom(gap.otherTrack,
                      {built.begin(), built.begin() + (std::ranges::upper_bound(
                                                           distances, stationLength(brief.train)) -
                                                       distances.begin())});

    // The brakes' length is not known until the ride is: part is sure, and more is kept free.
    const double head = headAfter(Resistance::of(brief.train), start.head() - brakeEnd.position.y,
                                  lap.middle() - start.distance);
    const double speed = speedFrom(std::max(head, 2.0));
    const double expected = brakeRunLength(speed, brief.layout.brakeG);
    const double farBack = -homeward.length - 2.0 * sameTrackReach;
    const double reserved = 1.2 * expected + approachTime * speed;
    appendChords(gap.otherTrack, straightBefore(brakeEnd, std::max(0.7 * expected - 5.0, 0.0)),
                 farBack - expected);
    appendChords(gap.otherTrack, straightBefore(brakeEnd, reserved), farBack - reserved,
                 Occupancy::Reserved);
    return gap;
}

Track closeThroughBrakes(std::span<const Pose> built, std::span<const Pose> freeRide,
                         std::vector<Zone> zones, const Homeward& homeward, double brakeG) {
    std::vector<Pose> poses(built.begin(), built.end());
    poses.insert(poses.end(), freeRide.begin(), freeRide.end());
    const double brakeLength = distance(poses.back().position, homeward.poses.front().position);
    std::ranges::copy(straightBefore(homeward.poses.front(), brakeLength),
                      std::back_inserter(poses));
    std::ranges::copy(homeward.poses, std::back_inserter(poses));
    Track track = trackThrough(poses, true);

    const double lap = distancesAlong(poses).back();
    const double brakeEnd = lap - homeward.length;
    zones.push_back(
        {ZoneKind::Brake, {brakeEnd - brakeLength, brakeEnd}, creepSpeed, brakeG, true});
    const int stretches = std::max(homeward.waitingBlocks, 1);
    const auto boundAt = [&](int index) {
        return std::lerp(brakeEnd, lap - 1e-3, static_cast<double>(index) / stretches);
    };
    for (int index = 0; index < stretches; ++index) {
        zones.push_back(typicalZone(ZoneKind::Transport, {boundAt(index), boundAt(index + 1)}));
        zones.back().holds = homeward.waitingBlocks > 0;
    }
    track.zones = std::move(zones);
    return track;
}

} // namespace camelback
