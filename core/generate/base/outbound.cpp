#include "core/generate/base/outbound.h"

#include "core/generate/scorer.h"
#include "core/math/head.h"
#include "core/track/pose_fit.h"

namespace camelback {

namespace {

constexpr double platformOverhang = 2.0;

/// The train coasts down a dip, so that slopes enough to keep it rolling, and turns wider.
constexpr Range dipSlope{radians(3.0), radians(13.0)};
constexpr double dipTurnRadius = 8.5;
constexpr double dipBendRadius = 18.0;
/// About the length of a dip's two bends, over which it falls at its full slope.
constexpr double dipBendsLength = 11.0;

constexpr double launchLeadShare = 0.6; ///< Of the train's length.

constexpr double preDropSlope = radians(14.0);
constexpr double preDropStraight = 1.5;
constexpr double shoulderSlope = radians(5.0);
constexpr double shoulderRadius = 17.0;
constexpr double summitSlope = radians(3.0);
constexpr double summitTurnRadius = 9.0;

/// The first drop is drawn to this share of its angle; forces shape the rest.
constexpr double drawnDropShare = 0.45;
/// A holding brake lets a train come at up to this speed, and slows it no harder than this.
constexpr double holdSpeed = 9.0;
constexpr double holdBrakeG = 0.5;
/// It begins this far before the edge.
constexpr double holdLeadIn = 6.0;
constexpr double leastHandoverHead = 0.25;

double heightOfPose(const Pose& pose) {
    return pose.position.y;
}

double tightestCrest(const LayoutSettings& layout) {
    // A plunge must be steep before the train has gathered speed.
    return layout.plunges() ? 5.0 : std::max(0.22 * layout.height, 7.0);
}

/// The back row's g at `dive` below the horizon on a crest of that radius.
double backRowG(const Train& train, double topHead, double dive, double radius) {
    const double reach = train.rowOffset(0);
    const double fallen = radius * (1.0 - std::cos(dive + reach / radius));
    return std::cos(dive) - 2.0 * (topHead + fallen) / radius;
}

/// Tips the pen into the first drop, for a train with that head at the top of the bend. Returns the
/// bend's radius.
double tipOver(Pen& pen, const Brief& brief, double topHead, double radius) {
    const LayoutSettings& layout = brief.layout;
    const double gentlest = pacedRange(layout, 0.0).from + 0.15;
    const double dive = std::min(drawnDropShare * radians(layout.steepestDropDeg),
                                 std::acos((2.2 + std::min(gentlest, 0.7)) / 3.0));
    constexpr double widestRadius = 80.0;
    while (radius < widestRadius && backRowG(brief.train, topHead, dive, radius) < gentlest) {
        radius *= 1.05;
    }
    pen.crest(-dive, radius);
    return radius;
}

Motion motionAtPen(const Pen& pen, double kineticHead, double radius) {
    kineticHead = std::max(kineticHead, leastHandoverHead);
    return {.pose = pen.pose(),
            .speed = speedFrom(kineticHead),
            .controls = {std::cos(pen.pitch()) - 2.0 * kineticHead / radius},
            .distance = pen.distance()};
}

/// The highest point so far: its height, and the pen's distance there.
std::pair<double, double> topOf(const Pen& pen) {
    const auto top = std::ranges::max_element(pen.poses(), {}, heightOfPose);
    return {top->position.y, pen.distance() - distancesAlong({top, pen.poses().end()}).back()};
}

void drawSummit(Pen& pen, const Brief& brief, const BaseStyle& style) {
    const LayoutSettings& layout = brief.layout;
    const double radius = tightestCrest(layout);
    if (style.summit == Summit::PreDrop) {
        pen.bend(-preDropSlope - pen.pitch(), radius);
        pen.straight(preDropStraight);
        pen.bend(preDropSlope + shoulderSlope, shoulderRadius);
    } else if (style.summit == Summit::Turn) {
        pen.bend(-summitSlope - pen.pitch(), radius);
        pen.turn(style.summitTurn, summitTurnRadius, layout.liftSpeed);
    } else if (layout.dropHoldTime > 0.0) {
        // The train must be off the chain before it is stopped.
        pen.bend(-summitSlope - pen.pitch(), radius);
        pen.straight(brief.train.length());
    }
}

/// Tips the pen over the edge, where a brake stops the train, and hands over a train let go there.
Motion drawHold(Pen& pen, const Brief& brief, std::vector<Zone>& zones) {
    const double from = pen.distance() - holdLeadIn;
    const double radius = tipOver(pen, brief, 0.0, std::max(brief.train.length(), 7.0));
    zones.push_back({.kind = ZoneKind::Brake,
                     .span = {from, pen.distance()},
                     .speed = holdSpeed,
                     .accelerationG = holdBrakeG,
                     .pause = brief.layout.dropHoldTime});
    // The waiting train's mass lies along the arc behind its nose.
    const double dive = -pen.pitch();
    const double arc = std::min(brief.train.length() / radius, dive);
    const double meanHeight =
        radius * ((std::sin(dive) - std::sin(dive - arc)) / arc - std::cos(dive));
    return motionAtPen(pen, meanHeight, radius);
}

/// A lift with that much straight in it; its zone ends at the top.
Outbound drawLift(Pen pen, const Brief& brief, const BaseStyle& style, double straight) {
    const LayoutSettings& layout = brief.layout;
    const double footRadius = std::clamp(0.3 * layout.height, 7.0 + style.dip, 20.0);
    const double foot = pen.distance() - pen.pitch() * footRadius;
    pen.bend(radians(layout.liftAngleDeg) - pen.pitch(), footRadius);
    pen.straight(straight);
    drawSummit(pen, brief, style);

    Outbound outbound;
    outbound.handover = layout.dropHoldTime > 0.0
                            ? drawHold(pen, brief, outbound.zones)
                            : drawCrest(pen, brief, layout.liftSpeed).handover;
    Zone lift = typicalZone(ZoneKind::Lift, {foot, topOf(pen).second});
    lift.speed = layout.liftSpeed;
    outbound.zones.insert(outbound.zones.begin(), lift);
    outbound.poses = pen.poses();
    return outbound;
}

Outbound drawLiftTo(const Pen& pen, const Brief& brief, const BaseStyle& style, double top) {
    const std::vector<Pose> lowest = drawLift(pen, brief, style, 0.0).poses;
    const auto foot = lowest.begin() + std::ssize(pen.poses());
    const double rise =
        top - heightOfPose(*std::ranges::max_element(foot, lowest.end(), {}, heightOfPose));
    return drawLift(pen, brief, style,
                    std::max(rise, 0.0) / std::sin(radians(brief.layout.liftAngleDeg)));
}

Outbound drawLaunch(Pen pen, const Brief& brief) {
    const LayoutSettings& layout = brief.layout;
    const double lead = pen.distance();
    pen.bend(-pen.pitch(), dipBendRadius);
    if (lead > stationLength(brief.train) + 2.0 * stationLeadIn) {
        // The train must be out of a turn or a dip before it is fast.
        pen.straight(launchLeadShare * brief.train.length());
    }
    const double start = pen.distance();
    pen.straight(launchLength(layout.launchSpeed, layout.launchG));
    const Zone launch{
        ZoneKind::Launch, {start, pen.distance()}, layout.launchSpeed, layout.launchG};
    return {pen.poses(),
            {launch},
            {.pose = pen.pose(), .speed = layout.launchSpeed, .distance = pen.distance()},
            Opening::Launch};
}

/// Takes the pen through the turn and down the dip, if there is one, and leaves it sloping. Returns
/// its distance where the tyres end.
double drawWayOut(Pen& pen, double turn, double dip) {
    pen.straight(stationLeadIn);
    const double turnLength = std::abs(turn) * dipTurnRadius;
    const double slope = std::min(dip / (turnLength + dipBendsLength), dipSlope.to);
    if (slope < dipSlope.from) {
        pen.turn(turn, slowTurnRadius);
        return pen.distance();
    }
    const double tyresEnd = pen.distance();
    pen.bend(-slope, dipBendRadius);
    pen.turn(turn, dipTurnRadius, speedFrom(0.5 * dip));
    pen.straight(dip / slope - turnLength - dipBendsLength);
    return tyresEnd;
}

} // namespace

double Outbound::top() const {
    return heightOfPose(std::ranges::max(poses, {}, heightOfPose));
}

double stationLength(const Train& train) {
    return train.length() + 2.0 * platformOverhang;
}

Outbound drawOutbound(const Brief& brief, const BaseStyle& style, const Pose& start, double turn,
                      double top) {
    Pen pen(start.position, headingOf(start.frame.front));
    pen.straight(stationLength(brief.train));
    const Zone station = typicalZone(ZoneKind::Station, {0.0, pen.distance()});
    Zone transport =
        typicalZone(ZoneKind::Transport, {station.span.to, drawWayOut(pen, turn, style.dip)});

    Outbound outbound = brief.layout.propulsion == Propulsion::Lift
                            ? drawLiftTo(pen, brief, style, top)
                            : drawLaunch(pen, brief);
    transport.speed = std::min(transport.speed, outbound.zones.front().speed);
    outbound.zones.insert(outbound.zones.begin(), {station, transport});
    return outbound;
}

Crest drawCrest(Pen& pen, const Brief& brief, double liftSpeed) {
    const auto headAtPen = [&] {
        const auto [height, distance] = topOf(pen);
        return height - pen.pose().position.y + headOf(liftSpeed) -
               (pen.distance() - distance) * Resistance::of(brief.train).headLoss(1.0, liftSpeed);
    };
    const bool isOnLift = pen.distance() - topOf(pen).second < 1.0;
    const double tightest = tightestCrest(brief.layout);
    const double radius = tipOver(pen, brief, headAtPen(), tightest);
    // Draped over the top, the train's mass lies lower than the track there.
    const double drape = square(brief.train.length()) / (24.0 * (isOnLift ? radius : tightest));
    return {topOf(pen).second, motionAtPen(pen, headAtPen() - drape, radius)};
}

} // namespace camelback
