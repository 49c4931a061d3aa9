#include "core/generate/base/base.h"

#include "core/generate/search/head_budget.h"
#include "core/generate/space/turning.h"
#include "core/math/head.h"
#include "core/track/pose_fit.h"

namespace camelback {
namespace {

/// Brakes slope just enough for a train stopped in them to roll on by itself.
constexpr double brakeSlope = radians(1.5);
constexpr double brakeSagRadius = 40.0;
/// The ramp down from raised brakes, and the grip of the tyres that hold a train on it.
constexpr double rampSlope = radians(11.0);
constexpr double rampRadius = 16.0;
constexpr double rampTyreG = 0.3;

/// Seconds of track before the brakes that earlier moves must leave free.
constexpr double approachTime = 1.3;

/// It holds the train, and its tyres can stop one that comes at their own speed.
double waitingBlockLength(const Train& train) {
    const Zone tyres = typicalZone(ZoneKind::Transport, {});
    return std::max(train.length(), brakeRunLength(tyres.speed, tyres.accelerationG)) +
           stationLeadIn;
}

std::vector<Pose> straightBefore(const Pose& end, double length) {
    Pen pen(end.position - end.frame.front * length, headingOf(end.frame.front),
            pitchOf(end.frame.front));
    pen.straight(length);
    return pen.poses();
}

} // namespace

Homeward drawHomeward(const Brief& brief, const BaseStyle& style, std::span<const Zone> zones,
                      const Pose& station, double turn) {
    // With the brakes as the one block that must stay free, each of the others takes a train.
    const int blocks =
        static_cast<int>(std::ranges::count_if(zones, endsBlock)) + style.midCourseBlocks;
    const int waitingBlocks = std::max(brief.operations.trains - blocks, 0);
    Pen pen({}, headingOf(station.frame.front) - turn, -brakeSlope);
    if (style.brakeRise > 0.0) {
        pen.bend(brakeSlope - rampSlope, rampRadius);
        pen.straight((style.brakeRise + 2.0 * pen.pose().position.y) / std::sin(rampSlope));
    }
    pen.bend(-pen.pitch(), style.brakeRise > 0.0 ? rampRadius : brakeSagRadius);
    const double rampLength = style.brakeRise > 0.0 ? pen.distance() : 0.0;
    pen.turn(turn, slowTurnRadius);
    pen.straight(std::max(stationLeadIn, waitingBlocks * waitingBlockLength(brief.train) +
                                             rampLength - pen.distance()));
    Homeward homeward{pen.poses(), pen.distance(), rampLength, waitingBlocks};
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
    gap.axis = planHeading(built.front().frame);
    gap.station = {built.front().position,
                   built.front().position + built.front().frame.front * stationLength(brief.train)};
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
        return index == 0 ? brakeEnd
                          : std::lerp(brakeEnd + homeward.rampLength, lap - 1e-3,
                                      static_cast<double>(index) / stretches);
    };
    for (int index = 0; index < stretches; ++index) {
        zones.push_back(typicalZone(ZoneKind::Transport, {boundAt(index), boundAt(index + 1)}));
        zones.back().holds = homeward.waitingBlocks > 0;
        if (index == 0 && homeward.rampLength > 0.0) {
            zones.back().accelerationG = rampTyreG;
        }
    }
    track.zones = std::move(zones);
    return track;
}

} // namespace camelback
