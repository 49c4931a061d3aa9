#include "core/generate/base/base_shapes.h"

#include "core/generate/search/head_budget.h"
#include "core/generate/space/turning.h"
#include "core/math/head.h"
#include "core/math/parallel.h"

namespace camelback {
namespace {

constexpr std::array turnsDeg{0.0, 90.0, -90.0, 180.0, -180.0};

double leastFootprintOf(const BaseShape& shape, double maxG) {
    PlanBox box;
    for (const Vec3& point : shape.points) {
        box.takeIn(inPlan(point));
    }
    for (const TurnAround& end : shape.ends) {
        box.takeIn(end.place + end.heading * turningRadius(end.speed, maxG));
    }
    const Vec2 size = glm::max(box.size(), 2.6 * turningRadius(shape.ends[0].speed, maxG));
    return size.x * size.y;
}

/// The base with that turn before the lift, and each after the brakes that keeps it clear of
/// itself.
std::vector<BaseShape> shapesTurningOut(const Brief& brief, const BaseStyle& style,
                                        double outboundDeg) {
    const Pose start = stationStart(brief, {}, {1.0, 0.0});
    const double nominalTop = brief.layout.height - reachFromHeart(brief) - 1.0 - style.stationRise;
    std::vector<BaseShape> shapes;
    const Outbound outbound = drawOutbound(brief, style, start, radians(outboundDeg), nominalTop);
    const Motion& handover = outbound.handover;
    const Vec2 ahead = normalize(inPlan(handover.pose.frame.front));
    const double topSpeed = speedFrom(handover.head() + style.stationRise);
    const double dropRun = (handover.pose.position.y + style.stationRise) *
                           (0.55 + 0.5 / std::tan(radians(brief.layout.steepestDropDeg)));
    const TurnAround afterDrop{inPlan(handover.pose.position) + ahead * dropRun, ahead, topSpeed};

    for (const double homewardDeg : turnsDeg) {
        // Turning the same way at both ends of the station brings the brakes across the lift.
        if (outboundDeg * homewardDeg > 90.0 * 90.0) {
            continue;
        }
        const Homeward homeward =
            drawHomeward(brief, style, outbound.zones, start, radians(homewardDeg));
        const Gap gap = gapToBrakes(brief, outbound.poses, handover, homeward,
                                    {brief.layout.length, brief.layout.length});
        const double head = std::max(headAfter(Resistance::of(brief.train), handover.head(),
                                               brief.layout.length - handover.distance),
                                     2.0);
        const double speed = speedFrom(head);
        const Pose& brakeEnd = homeward.poses.front();
        const Vec3 entry =
            brakeEnd.position -
            brakeEnd.frame.front * (brakeRunLength(speed, brief.layout.brakeG) + 0.5 * speed);

        BaseShape shape{
            radians(outboundDeg),
            radians(homewardDeg),
            {entry},
            {afterDrop, {inPlan(entry), -normalize(inPlan(brakeEnd.frame.front)), speed}},
            outbound.zones[2].span.from - outbound.zones[1].span.from + homeward.length};
        for (const Chord& chord : gap.otherTrack) {
            if (chord.occupancy == Occupancy::Built) {
                shape.points.push_back(chord.to);
            }
        }
        shape.leastFootprint = leastFootprintOf(shape, brief.layout.maxG);
        shapes.push_back(std::move(shape));
    }
    return shapes;
}

} // namespace

Pose stationStart(const Brief& brief, const Vec3& middle, const Vec2& heading) {
    const Vec3 front = atHeight(heading, 0.0);
    return {middle - front * (0.5 * stationLength(brief.train)), frameFacing(front)};
}

std::vector<BaseShape> baseShapes(const Brief& brief, const BaseStyle& style) {
    std::array<std::vector<BaseShape>, turnsDeg.size()> byTurn;
    parallelFor(byTurn.size(),
                [&](std::size_t i) { byTurn[i] = shapesTurningOut(brief, style, turnsDeg[i]); });
    std::vector<BaseShape> shapes;
    for (std::vector<BaseShape>& some : byTurn) {
        std::ranges::move(some, std::back_inserter(shapes));
    }
    return shapes;
}

Vec2 smallestBaseSize(const Brief& brief) {
    Vec2 smallest(farthestCoordinate);
    for (const BaseShape& shape : baseShapes(brief, {})) {
        std::vector<Vec2> places{shape.ends[0].place};
        std::ranges::transform(shape.points, std::back_inserter(places), inPlan);
        const Vec2 size = boundsOf(places).size() + 2.0 * reachFromHeart(brief);
        const Vec2 lengthwise{std::max(size.x, size.y), std::min(size.x, size.y)};
        smallest = lengthwise.x + lengthwise.y < smallest.x + smallest.y ? lengthwise : smallest;
    }
    return smallest;
}

} // namespace camelback
